# Problems in the bodies, friction, work and shafts of a load.

body.bore_too_wide:
  de: 'gefunden: {found}; erwartet: weniger als der Durchmesser von {limit}'
  en: found {found}; wanted less than the diameter of {limit}
  fr: 'trouvé : {found} ; attendu : moins que le diamètre de {limit}'
body.of_shape:
  de: Form „{shape}“
  en: the shape '{shape}'
  fr: la forme « {shape} »
body.mass_from_density:
  de: Masse aus der Dichte
  en: a mass from the density
  fr: une masse tirée de la densité
body.a_tube:
  de: Rohr
  en: a tube
  fr: un tube
body.an_offset:
  de: Versatz
  en: an offset
  fr: un excentrement
shaft.without_stiffness:
  de: Welle ohne `stiffness`
  en: a shaft without `stiffness`
  fr: un arbre sans `stiffness`
shaft.given_stiffness:
  de: gegebene Steifigkeit
  en: a given stiffness
  fr: une rigidité donnée
load.friction:
  de: Reibung
  en: friction
  fr: un frottement
load.bodies_missing:
  de: 'fehlt; erwartet: eine Liste der beschleunigten Körper'
  en: is missing; wanted a list of the bodies that are accelerated
  fr: 'manque ; attendu : la liste des corps accélérés'
