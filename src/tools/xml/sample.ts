export const ORDER = `<?xml version="1.0" encoding="UTF-8"?>
<order xmlns="urn:example:shop" id="1042">
  <item sku="KB-75" qty="1">
    <name>Keyboard</name>
    <price>129.00</price>
  </item>
  <item sku="CB-2" qty="3">
    <name>USB-C cable</name>
    <price>9,50</price>
  </item>
  <item sku="PD-1" qty="2">
    <name>Desk pad</name>
    <price>24.00</price>
  </item>
</order>
`;

export const ORDER_SCHEMA = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"
    targetNamespace="urn:example:shop" elementFormDefault="qualified">
  <xs:element name="order">
    <xs:complexType>
      <xs:sequence>
        <xs:element name="item" maxOccurs="unbounded">
          <xs:complexType>
            <xs:sequence>
              <xs:element name="name" type="xs:string"/>
              <xs:element name="price" type="xs:decimal"/>
            </xs:sequence>
            <xs:attribute name="sku" use="required"/>
            <xs:attribute name="qty" type="xs:positiveInteger"/>
          </xs:complexType>
        </xs:element>
      </xs:sequence>
      <xs:attribute name="id" type="xs:int"/>
    </xs:complexType>
  </xs:element>
</xs:schema>
`;

export const PAGE = `<!doctype html>
<title>Shop</title>
<ul class="products">
  <li class="sale"><a href="/kb-75">Keyboard</a>
  <li><a href="/cb-2">USB-C cable</a>
  <li class="sale"><a href="/pd-1">Desk pad</a>
</ul>
`;
