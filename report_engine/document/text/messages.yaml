# What is said of a company's wording file that cannot be used.

wording.no_keys:
  de: 'erwartet: Schlüssel, jeder mit seinem Text unter de, en oder fr'
  en: wanted keys, each with its text under de, en or fr
  fr: 'attendu : des clés, chacune avec son texte sous de, en ou fr'
wording.no_languages:
  de: 'erwartet: der Text unter de, en oder fr'
  en: wanted its text under de, en or fr
  fr: 'attendu : le texte sous de, en ou fr'
wording.unfilled_slot:
  de: der Text enthält den Platzhalter {slot}, für den es keinen Wert gibt
  en: the wording has {slot}, but nothing fills it
  fr: le texte contient le champ {slot}, mais rien ne le remplit
