export const SAMPLE = `id,placed,city,zip,item,qty,price
1001,2026-01-05,Oslo,0150,Keyboard,1,129.95
1002,2026-01-19,Lima,15001,Cable,4,9.75
1003,2026-02-02,Oslo,0150,Monitor,2,349.99
1004,2026-02-11,Dresden,01067,Cable,10,9.75
1005,2026-02-24,Lima,,Mouse,1,24.99
1006,2026-03-09,Boston,02108,Keyboard,3,129.95
1007,2026-03-15,Dresden,01067,Monitor,1,349.99
1008,2026-03-28,Oslo,0151,Mouse,2,24.99
`;

export const SAMPLE_QUERY = `SELECT city, count(*) AS orders,
  decimal_sum(decimal_mul(qty, price)) AS revenue
FROM data
GROUP BY city
ORDER BY revenue DESC`;
