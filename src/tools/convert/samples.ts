import type { DataFormat } from '~/formats/data/table';

export const SAMPLES: Record<DataFormat, string> = {
  json: `[
  { "id": 12345678901234567890, "sku": "KB-75", "name": "Mechanical keyboard", "price": 129.00, "country": "NO" },
  { "id": 12345678901234567891, "sku": "CB-02", "name": "USB-C cable, 2 m", "price": 9.75, "country": "CH" }
]`,
  yaml: `defaults: &defaults
  image: registry.example.com/shop:3.10
  timeout: 1.50
services:
  - name: checkout
    <<: *defaults
    account: 12345678901234567890
    regions: [NO, SE]
  - name: search
    <<: *defaults
    timeout: 0.25
`,
  toml: `name = "shop"
account = 9223372036854775807

[server]
host = "shop.example.com"
ports = [8080, 8443]
timeout = 1.50
`,
  xml: `<?xml version="1.0" encoding="UTF-8"?>
<catalog>
  <product sku="KB-75">
    <name>Mechanical keyboard</name>
    <price currency="EUR">129.00</price>
  </product>
  <product sku="CB-02">
    <name>Cable &amp; adapter</name>
    <price currency="EUR">9.75</price>
  </product>
</catalog>`,
  csv: `id,sku,name,price,postcode
12345678901234567890,KB-75,Mechanical keyboard,129.00,00420
12345678901234567891,CB-02,"USB-C cable, 2 m",9.75,08001
12345678901234567892,MN-27,"27"" monitor",349.90,01067
`,
  jsonl: `{"level":"info","path":"/cart","ms":12.50}
{"level":"warn","path":"/checkout","ms":840}
`,
  ini: `name = shop

[database]
host = db.example.com
port = 5432
`,
  env: `APP_NAME="Corner shop"
API_URL=https://api.example.com/v2
WORKERS=4
`,
  query: 'q=caf%C3%A9+grinder&tag=new&tag=sale&price[max]=49.90',
};
