# The look of the examples. The company does not exist.
company:
  name: Beispiel Maschinenbau GmbH
  address: |
    Werkstraße 1
    12345 Musterstadt
  logo: logo.svg
  colour: "#1f4e79"
author: Konstruktion
