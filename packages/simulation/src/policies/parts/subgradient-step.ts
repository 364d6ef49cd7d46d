/** One step of dual descent: the price rises where the order wanted more than was `planned`. */
export function descend(
  price: Float64Array,
  rate: number,
  consumption: Float64Array,
  wanted: boolean,
  planned: Float64Array,
): void {
  for (let i = 0; i < price.length; i++) {
    price[i] = Math.max(0, price[i] + rate * ((wanted ? consumption[i] : 0) - planned[i]));
  }
}
