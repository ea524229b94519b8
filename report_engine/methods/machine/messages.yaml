# What is said of a problem in a machine's list of parts.

machine.no_parts:
  de: "ist leer; erwartet: mindestens eine Baugruppe, etwa 'tisch: tisch.yaml'"
  en: "is empty; wanted at least one part, such as 'table: table.yaml'"
  fr: "est vide ; attendu : au moins un ensemble, par exemple 'plateau: plateau.yaml'"
machine.invalid_name:
  de: 'ist kein Name für eine Baugruppe; erwartet: ein Buchstabe, dann bis zu 39 Buchstaben, Ziffern, Leerzeichen, _ oder -'
  en: is no name for a part; wanted a letter, then up to 39 letters, digits, spaces, _ or -
  fr: 'n’est pas un nom d’ensemble ; attendu : une lettre, puis jusqu’à 39 lettres, chiffres, espaces, _ ou -'
