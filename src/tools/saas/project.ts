export interface Assumptions {
  customers: number;
  arpa: number;
  newPerMonth: number;
  churnPercent: number;
  expansionPercent: number;
  marginPercent: number;
  cac: number;
}

export type Projection = ReturnType<typeof project>;

/** Drops the noise in a double's last digits, so that 0.1 × 3 reads as 0.3. */
const tidy = (value: number) => Number(value.toPrecision(15));

function ratio(dividend: number | null, divisor: number): number | null {
  return dividend !== null && Number.isFinite(dividend / divisor) ? tidy(dividend / divisor) : null;
}

/** Today's figures, then each month's close. Customers are expected values, so they may be fractional. */
export function project(assumptions: Assumptions, monthCount: number) {
  const { customers, arpa, newPerMonth, churnPercent, expansionPercent, marginPercent, cac } = assumptions;
  const ltv = ratio(arpa * marginPercent, churnPercent);

  let close = { customers, mrr: customers * arpa };
  const months = Array.from({ length: monthCount }, (_, index) => {
    close = {
      customers: (close.customers * (100 - churnPercent)) / 100 + newPerMonth,
      mrr: (close.mrr * (100 - churnPercent + expansionPercent)) / 100 + newPerMonth * arpa,
    };
    return { month: index + 1, customers: tidy(close.customers), mrr: tidy(close.mrr) };
  });

  return {
    mrr: tidy(customers * arpa),
    arr: tidy(customers * arpa * 12),
    ltv,
    ltvToCac: ratio(ltv, cac),
    paybackMonths: ratio(cac * 100, arpa * marginPercent),
    months,
  };
}
