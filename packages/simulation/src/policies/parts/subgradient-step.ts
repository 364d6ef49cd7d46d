/** A projected subgradient step: a price rises if the order wanted more than was `planned`. */
export function takeSubgradientStep(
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
