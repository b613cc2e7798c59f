export const ORDER =
  '{"id":9007199254740993,"status":"shipped","placedAt":"2026-03-14T09:26:53Z","total":{"amount":148.50,' +
  '"currency":"EUR"},"items":[{"sku":"KB-75","name":"Mechanical keyboard","quantity":1,"price":129.00},' +
  '{"sku":"CB-02","name":"USB-C cable, 2 m","quantity":2,"price":9.75}],"shipTo":{"city":"Zürich",' +
  '"country":"CH"},"gift":false,"coupon":null,"tags":[]}';
