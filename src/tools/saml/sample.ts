import { encodeUtf8 } from '~/engine/bytes';
import { encodeBase64 } from '~/formats/base64/base64';

/** Signed by xmlsec1, with a key that was thrown away. */
const XML = `<samlp:Response xmlns:samlp="urn:oasis:names:tc:SAML:2.0:protocol" xmlns:saml="urn:oasis:names:tc:SAML:2.0:assertion" ID="_r7c1" Version="2.0" IssueInstant="2026-01-01T09:00:00Z" Destination="https://shop.example.com/saml/acs" InResponseTo="_q41e"><saml:Issuer>https://idp.example.com</saml:Issuer><samlp:Status><samlp:StatusCode Value="urn:oasis:names:tc:SAML:2.0:status:Success"/></samlp:Status><saml:Assertion ID="_a93b" Version="2.0" IssueInstant="2026-01-01T09:00:00Z"><saml:Issuer>https://idp.example.com</saml:Issuer><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI="#_a93b"><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>+HwxbqIjG1l1VxzBZfht3R4Tdx4/e0Xa3T890qxdKEc=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>Netvpbh0TVGchoqnGI/Tc+Gssvstgg65B9IMFZxUXQQQ4Z0VV3E3CsSNH8ZJT+r9
QT2SwoZS2VRH4iT5lzemUfliIq7RaiapCfy7bKHanEt0FtpziTWC0lo5XeuwUxnN
qRPgzKofBZHahPKHYZ0K/1VNNRzXxDvV5DZGWAA7kd7pORDQ0ROl8F5Tz91eCk5Y
OrI36M++mZ0jL/6driMKoABpEOcL9fYHwZAH+SWg7AuexBMxW/ITF22XPf6qT6Zq
3/uHpUWkuf9s93mjIiwFh9UzXEkogeic8h1CJRn8qqzMzpcmrpjNLUR1wCgyyt38
fsXyuyap/xTKT6iyhjlh9g==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDOTCCAiGgAwIBAgIUE+zPb+VVtzQZKlRtz5KcgfNLsP0wDQYJKoZIhvcNAQEL
BQAwLDEQMA4GA1UECgwHRXhhbXBsZTEYMBYGA1UEAwwPaWRwLmV4YW1wbGUuY29t
MB4XDTI2MTIyNDE5MjY1OFoXDTM2MTIyMTE5MjY1OFowLDEQMA4GA1UECgwHRXhh
bXBsZTEYMBYGA1UEAwwPaWRwLmV4YW1wbGUuY29tMIIBIjANBgkqhkiG9w0BAQEF
AAOCAQ8AMIIBCgKCAQEAhuPEUqwQxlwD721sGAnXcnhRy3XZRqZhDCzj7SS0AV5z
PjwSUGRnGijPyTgwEzqX1hsrGgureOhC5VzZLxoazPz5WF+35vY3bnkR19+X9+l/
Wj/jOk8rv2AbOaDPfQzIsswKPR8F/mhJ1WtUaEVjxEB6E/kLftgjo2IA+b6LO59Z
tohH86WuK/dlPI2bgQbQg6hZ4ujTjLhiHbtCxK0n6umIjdk/eWV/mRCSMWkS5Tld
QR6QYXH/J/yDiy6/4a07GSjZ9i2yJdzUon85B1RrFUx/cpX33fgFmExFemGPM7o6
OMPeW1QTy04eXtBEzpLzFHr9PO5nTsPdRTAt873cjwIDAQABo1MwUTAdBgNVHQ4E
FgQUJK+vk7NzVo2ap1NotMDCRmzZPBQwHwYDVR0jBBgwFoAUJK+vk7NzVo2ap1No
tMDCRmzZPBQwDwYDVR0TAQH/BAUwAwEB/zANBgkqhkiG9w0BAQsFAAOCAQEAgZhV
LzWQfvNJ5rOGc5PBiwCrkdb5YpsOx/zF/15rX4eNz5sKt9zo9oSi8jpLrdueKcyG
iGHcO2giwJdyLA3du88TqRl9WWWXj+GWsd1tOV+Jaw11rfXxch2km4/QZkTY/VK6
p0T42W2JdX8NqWg2iacuKoADE6IncmoJ9Fqitg7HswaZ05aZu/wZsOFPgxnCwXlR
V516w0GPurUdNeMkkt8B/+QAzWWV3Z6s8MQCm7/hxOZ57oc6C/q+1bM93vo8JvGi
Z/5tCzJwcjRztGNdY1ADegEg5kykaf2utnUz89waKZgtiJKxr/aPE2C/u4VUuZ9z
fdZa1iMSBrUXJVHb0A==
</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature><saml:Subject><saml:NameID Format="urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress">ada@example.com</saml:NameID><saml:SubjectConfirmation Method="urn:oasis:names:tc:SAML:2.0:cm:bearer"><saml:SubjectConfirmationData NotOnOrAfter="2036-01-01T09:00:00Z" Recipient="https://shop.example.com/saml/acs" InResponseTo="_q41e"/></saml:SubjectConfirmation></saml:Subject><saml:Conditions NotBefore="2026-01-01T08:59:00Z" NotOnOrAfter="2036-01-01T09:00:00Z"><saml:AudienceRestriction><saml:Audience>https://shop.example.com</saml:Audience></saml:AudienceRestriction></saml:Conditions><saml:AuthnStatement AuthnInstant="2026-01-01T09:00:00Z" SessionIndex="_s208"><saml:AuthnContext><saml:AuthnContextClassRef>urn:oasis:names:tc:SAML:2.0:ac:classes:PasswordProtectedTransport</saml:AuthnContextClassRef></saml:AuthnContext></saml:AuthnStatement><saml:AttributeStatement><saml:Attribute Name="urn:oid:2.16.840.1.113730.3.1.241" FriendlyName="displayName"><saml:AttributeValue>Ada Lindqvist</saml:AttributeValue></saml:Attribute><saml:Attribute Name="groups"><saml:AttributeValue>billing</saml:AttributeValue><saml:AttributeValue>warehouse</saml:AttributeValue></saml:Attribute></saml:AttributeStatement></saml:Assertion></samlp:Response>`;

export const SAMPLE = `SAMLResponse=${encodeURIComponent(encodeBase64(encodeUtf8(XML)))}&RelayState=%2Forders`;
