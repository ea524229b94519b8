# What is said of a company's template that cannot be used. A `cause` is in Jinja's own words.

template.missing:
  de: es gibt keine Vorlage „{name}“
  en: there is no template '{name}'
  fr: il n’existe pas de modèle « {name} »
template.invalid:
  de: 'ist keine gültige Vorlage: {cause}'
  en: 'is not a valid template: {cause}'
  fr: 'n’est pas un modèle valide : {cause}'
template.fails:
  de: 'die Vorlage lässt sich nicht ausfüllen: {kind}: {cause}'
  en: 'the template fails: {kind}: {cause}'
  fr: 'le modèle ne peut pas être rempli : {kind} : {cause}'
