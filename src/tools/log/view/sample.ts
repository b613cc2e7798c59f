const at = (second: number) => new Date(Date.UTC(2027, 2, 15, 10) + second * 1000).toISOString();

function entry(step: number): string {
  const [time, order] = [at(step * 7.013), 1040 + step];
  if (step > 40 && step < 56 && step % 3 === 0) {
    return `${time} ERROR [http-2] shop.Checkout - Payment failed for order ${order}
java.net.SocketTimeoutException: Read timed out
\tat shop.pay.Gateway.charge(Gateway.java:88)
\tat shop.Checkout.submit(Checkout.java:41)`;
  }
  if (step > 32 && step < 60 && step % 2 === 0) {
    return `${time} WARN [http-1] shop.pay.Gateway - Slow answer after ${step * 61} ms`;
  }
  return step % 4 === 1
    ? `${time} DEBUG [pool-1] shop.Stock - Refreshed ${step % 9} items`
    : `${time} INFO [http-${(step % 3) + 1}] shop.Checkout - Order ${order} placed in ${20 + ((step * 37) % 90)} ms`;
}

/** Ten minutes of a shop, whose payments fail for a while. */
export const SAMPLE = Array.from({ length: 90 }, (_, step) => `${entry(step)}\n`).join('');
