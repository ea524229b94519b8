# Problems in a named gearbox.

indexer.other_stations:
  de: hat {rated:g} Stationen, aber `motion.stations` ist {wanted:g}
  en: has {rated:g} stations, but `motion.stations` is {wanted:g}
  fr: a {rated:g} stations, mais `motion.stations` vaut {wanted:g}
indexer.other_angle:
  de: hat einen Schaltwinkel von {rated:g}°, aber der Fall ergibt {wanted:g}°
  en: has an index angle of {rated:g}°, but the case gives {wanted:g}°
  fr: a un angle d’indexage de {rated:g}°, mais le cas donne {wanted:g}°
gearbox.other_ratio:
  de: hat die Übersetzung {rated:g}, aber `ratio` ist {wanted:g}
  en: has the ratio {rated:g}, but `ratio` is {wanted:g}
  fr: a le rapport {rated:g}, mais `ratio` vaut {wanted:g}
gearbox.unlisted_bearing:
  de: '`bearing` nennt kein bekanntes Lager'
  en: its `bearing` is not a listed one
  fr: '`bearing` ne désigne aucun palier connu'
gear_unit.worm_without_efficiency:
  de: fehlt; ein Schneckengetriebe braucht seinen Wirkungsgrad
  en: is missing; a worm gear needs its efficiency
  fr: manque ; un réducteur à vis demande son rendement
gear_unit.no_efficiency:
  de: fehlt; geben Sie den Wirkungsgrad an, oder `stages`
  en: is missing; give the efficiency, or the `stages`
  fr: manque ; indiquez le rendement, ou `stages`
gear_unit.rated_or_peak:
  de: "{heading} ist je nach Hersteller das Dauer- oder das Spitzenmoment; ordnen Sie die Spalte unter `columns` zu"
  en: "{heading} is the continuous torque for some makers and the peak for others; map it under `columns`"
  fr: "{heading} est, selon le fabricant, le couple permanent ou le couple de pointe ; associez la colonne sous `columns`"
gear_unit.torque_of_motor:
  de: "{heading} ist neben {factor} wohl das Moment, das ein Motor liefert, und kein Kennwert des Getriebes; andernfalls ordnen Sie die Spalte unter `columns` zu"
  en: "beside {factor}, {heading} is likely the torque that a motor gives, and not the gear’s rating; if it is the rating, map it under `columns`"
  fr: "à côté de {factor}, {heading} est sans doute le couple fourni par un moteur, et non celui qu’admet le réducteur ; sinon, associez la colonne sous `columns`"
shaft_load.an_element:
  de: Übertragungselement
  en: an element
  fr: un élément de transmission
shaft_load.without_element:
  de: ohne `element`
  en: a shaft without an `element`
  fr: un arbre sans `element`
shaft_load.nothing_given:
  de: fehlt; geben Sie an, was auf der Welle sitzt, oder `radial_force`
  en: is missing; give what sits on the shaft, or the `radial_force`
  fr: manque ; indiquez ce que porte l’arbre, ou `radial_force`
