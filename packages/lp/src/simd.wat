;; The solver's longest loops, two numbers at a time. Arguments are byte addresses unless they
;; count something. After an edit, `npx pnpm --filter @regretlab/lp test --update` assembles
;; this file into simd-code.ts.
(module
  ;; It never grows: a buffer that has been detached slows every typed array of the thread.
  (memory (export "memory") 64 64)

  ;; Takes factors[r] × `by` from each row r of an m × m matrix. What is left below `cancelled`
  ;; of an entry becomes 0. `by` ends in a 0, so with an odd m the next row's start stays as it is.
  (func (export "eliminate")
    (param $row i32) (param $m i32) (param $by i32) (param $factors i32) (param $cancelled f64)
    (local $width i32) (local $at i32) (local $factor v128) (local $before v128) (local $after v128)
    (local $share v128)
    (local.set $width (i32.shl (local.get $m) (i32.const 3)))
    (local.set $share (f64x2.splat (local.get $cancelled)))
    (loop $rows
      (if (f64.ne (f64.load (local.get $factors)) (f64.const 0)) (then
        (local.set $factor (v128.load64_splat (local.get $factors)))
        (local.set $at (i32.const 0))
        (loop $pairs
          (local.set $before (v128.load (i32.add (local.get $row) (local.get $at))))
          (local.set $after (f64x2.sub (local.get $before)
            (f64x2.mul (local.get $factor) (v128.load (i32.add (local.get $by) (local.get $at))))))
          (v128.store (i32.add (local.get $row) (local.get $at))
            (v128.andnot (local.get $after) (f64x2.le (f64x2.abs (local.get $after))
              (f64x2.mul (local.get $share) (f64x2.abs (local.get $before))))))
          (br_if $pairs
            (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $width))))))
      (local.set $row (i32.add (local.get $row) (local.get $width)))
      (local.set $factors (i32.add (local.get $factors) (i32.const 8)))
      (br_if $rows (local.tee $m (i32.sub (local.get $m) (i32.const 1))))))

  ;; For each row of an m × m matrix, writes row · vector and then |row| · scale to `out`.
  ;; Both vectors end in a 0.
  (func (export "multiply")
    (param $row i32) (param $m i32) (param $vector i32) (param $scale i32) (param $out i32)
    (local $width i32) (local $at i32) (local $entries v128) (local $sum v128) (local $size v128)
    (local.set $width (i32.shl (local.get $m) (i32.const 3)))
    (loop $rows
      (local.set $sum (local.tee $size (v128.const f64x2 0 0)))
      (local.set $at (i32.const 0))
      (loop $pairs
        (local.set $entries (v128.load (i32.add (local.get $row) (local.get $at))))
        (local.set $sum (f64x2.add (local.get $sum) (f64x2.mul (local.get $entries)
          (v128.load (i32.add (local.get $vector) (local.get $at))))))
        (local.set $size (f64x2.add (local.get $size) (f64x2.mul (f64x2.abs (local.get $entries))
          (v128.load (i32.add (local.get $scale) (local.get $at))))))
        (br_if $pairs
          (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $width))))
      (f64.store (local.get $out)
        (f64.add (f64x2.extract_lane 0 (local.get $sum)) (f64x2.extract_lane 1 (local.get $sum))))
      (f64.store offset=8 (local.get $out)
        (f64.add (f64x2.extract_lane 0 (local.get $size)) (f64x2.extract_lane 1 (local.get $size))))
      (local.set $row (i32.add (local.get $row) (local.get $width)))
      (local.set $out (i32.add (local.get $out) (i32.const 16)))
      (br_if $rows (local.tee $m (i32.sub (local.get $m) (i32.const 1))))))

  ;; Writes u − a·price and a·direction for `count` orders, or up to three more. Orders come four
  ;; at a time: their rewards, then their use of each resource in turn. `line` holds each
  ;; resource's price and direction.
  (func (export "projectDense")
    (param $at i32) (param $count i32) (param $m i32) (param $line i32) (param $margins i32)
    (param $alongs i32)
    (local $entry i32) (local $end i32) (local $price v128) (local $direction v128) (local $use v128)
    (local $margin0 v128) (local $margin1 v128) (local $along0 v128) (local $along1 v128)
    (local.set $end (i32.add (local.get $line) (i32.shl (local.get $m) (i32.const 4))))
    (loop $fours
      (local.set $margin0 (v128.load (local.get $at)))
      (local.set $margin1 (v128.load offset=16 (local.get $at)))
      (local.set $along0 (local.tee $along1 (v128.const f64x2 0 0)))
      (local.set $entry (local.get $line))
      (loop $resources
        (local.set $price (v128.load64_splat (local.get $entry)))
        (local.set $direction (v128.load64_splat offset=8 (local.get $entry)))
        (local.set $use (v128.load (local.tee $at (i32.add (local.get $at) (i32.const 32)))))
        (local.set $margin0 (f64x2.sub (local.get $margin0) (f64x2.mul (local.get $use) (local.get $price))))
        (local.set $along0 (f64x2.add (local.get $along0) (f64x2.mul (local.get $use) (local.get $direction))))
        (local.set $use (v128.load offset=16 (local.get $at)))
        (local.set $margin1 (f64x2.sub (local.get $margin1) (f64x2.mul (local.get $use) (local.get $price))))
        (local.set $along1 (f64x2.add (local.get $along1) (f64x2.mul (local.get $use) (local.get $direction))))
        (br_if $resources
          (i32.lt_u (local.tee $entry (i32.add (local.get $entry) (i32.const 16))) (local.get $end))))
      (v128.store (local.get $margins) (local.get $margin0))
      (v128.store offset=16 (local.get $margins) (local.get $margin1))
      (v128.store (local.get $alongs) (local.get $along0))
      (v128.store offset=16 (local.get $alongs) (local.get $along1))
      (local.set $at (i32.add (local.get $at) (i32.const 32)))
      (local.set $margins (i32.add (local.get $margins) (i32.const 32)))
      (local.set $alongs (i32.add (local.get $alongs) (i32.const 32)))
      (br_if $fours
        (i32.gt_s (local.tee $count (i32.sub (local.get $count) (i32.const 4))) (i32.const 0)))))

  ;; The same for orders that come one at a time, in records of 16 bytes. The first holds the
  ;; reward and the number of records that follow. Each of those holds an amount and a resource.
  (func (export "projectSparse")
    (param $at i32) (param $count i32) (param $line i32) (param $margins i32) (param $alongs i32)
    (local $left i32) (local $reward f64) (local $sums v128)
    (loop $orders
      (local.set $reward (f64.load (local.get $at)))
      (local.set $sums (v128.const f64x2 0 0))
      (if (local.tee $left (i32.load offset=8 (local.get $at))) (then
        (loop $entries
          (local.set $sums (f64x2.add (local.get $sums) (f64x2.mul
            (v128.load64_splat (local.tee $at (i32.add (local.get $at) (i32.const 16))))
            (v128.load (i32.add (local.get $line)
              (i32.shl (i32.load offset=8 (local.get $at)) (i32.const 4)))))))
          (br_if $entries (local.tee $left (i32.sub (local.get $left) (i32.const 1)))))))
      (f64.store (local.get $margins) (f64.sub (local.get $reward) (f64x2.extract_lane 0 (local.get $sums))))
      (f64.store (local.get $alongs) (f64x2.extract_lane 1 (local.get $sums)))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (local.set $margins (i32.add (local.get $margins) (i32.const 8)))
      (local.set $alongs (i32.add (local.get $alongs) (i32.const 8)))
      (br_if $orders (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

  ;; Lists and counts the orders whose margin is within `tie` of 0 at some step up to `longest`.
  ;; It reads them in pairs, and so may list one beyond `count`.
  (func (export "listCrossings")
    (param $margins i32) (param $alongs i32) (param $count i32) (param $longest f64) (param $tie f64)
    (param $list i32) (result i32)
    (local $h i32) (local $out i32) (local $clear i32) (local $step v128) (local $near v128)
    (local $before v128) (local $after v128)
    (local.set $out (local.get $list))
    (local.set $step (f64x2.splat (local.get $longest)))
    (local.set $near (f64x2.splat (local.get $tie)))
    (loop $pairs
      (local.set $before (v128.load (local.get $margins)))
      (local.set $after
        (f64x2.sub (local.get $before) (f64x2.mul (local.get $step) (v128.load (local.get $alongs)))))
      ;; Turned over where the margin was negative.
      (local.set $after (v128.xor (local.get $after)
        (v128.xor (local.get $before) (local.tee $before (f64x2.abs (local.get $before))))))
      (local.set $clear (i64x2.bitmask (v128.and
        (f64x2.gt (local.get $before) (local.get $near)) (f64x2.gt (local.get $after) (local.get $near)))))
      ;; No branch: the processor could not predict it.
      (i32.store (local.get $out) (local.get $h))
      (local.set $out (i32.add (local.get $out)
        (i32.and (i32.shl (i32.xor (local.get $clear) (i32.const 3)) (i32.const 2)) (i32.const 4))))
      (i32.store (local.get $out) (i32.add (local.get $h) (i32.const 1)))
      (local.set $out (i32.add (local.get $out)
        (i32.and (i32.shl (i32.xor (local.get $clear) (i32.const 3)) (i32.const 1)) (i32.const 4))))
      (local.set $margins (i32.add (local.get $margins) (i32.const 16)))
      (local.set $alongs (i32.add (local.get $alongs) (i32.const 16)))
      (br_if $pairs (i32.lt_u (local.tee $h (i32.add (local.get $h) (i32.const 2))) (local.get $count))))
    (i32.shr_u (i32.sub (local.get $out) (local.get $list)) (i32.const 2))))
