# Problems in a gearmotor's case.

gearmotor.frequency_on_mains:
  de: 87 Hz sind nur am Umrichter möglich; am Netz gelten 50 Hz
  en: 87 Hz are possible only on an inverter; the mains has 50 Hz
  fr: 87 Hz ne sont possibles que sur variateur ; le réseau est à 50 Hz
gearmotor.without_motor_brake:
  de: Motor ohne Bremse
  en: a motor without a brake
  fr: un moteur sans frein
gearmotor.element_without_stage:
  de: fehlt; `element` treibt den Mechanismus über eine Stufe an, geben Sie also deren Übersetzung an, auch wenn sie 1 ist. Sitzt die Trommel selbst auf der Welle, geben Sie `radial_force` an
  en: is missing; an `element` drives the mechanism through a stage, so give its ratio, even if that is 1. For a drum on the shaft itself, give the `radial_force`
  fr: manque ; `element` entraîne le mécanisme par un étage, indiquez donc son rapport, même s’il vaut 1. Pour un tambour monté sur l’arbre, indiquez `radial_force`
gearmotor.running_hoist:
  de: passt nicht zu einem Hubwerk; geben Sie Heben und Senken als `moves` an
  en: is not for a hoist; give its lifting and lowering as `moves`
  fr: ne convient pas à un levage ; indiquez la montée et la descente comme `moves`
gearmotor.on_mains:
  de: Motor am Netz
  en: a motor on the mains
  fr: un moteur sur le réseau
gearmotor.on_inverter:
  de: Motor am Umrichter
  en: a motor on an inverter
  fr: un moteur sur variateur
gearmotor.motor_is_off:
  de: Motor, der in jeder Pause ausgeschaltet ist
  en: a motor that is off in every pause
  fr: un moteur coupé à chaque pause
gearmotor.other_speed:
  de: 'gefunden: {found}, aber die erste Bewegung hat {first}; am Netz hat der Motor nur eine Drehzahl'
  en: found {found}, but the first move has {first}; on the mains the motor has only one speed
  fr: 'trouvé : {found}, mais le premier déplacement a {first} ; sur le réseau, le moteur n’a qu’une vitesse'
gearmotor.empty_catalog:
  de: enthält kein Erzeugnis, aus dem gewählt werden könnte
  en: has no product to select from
  fr: ne contient aucun produit à sélectionner
gearmotor.too_many:
  de: ergibt mehr als die zulässigen {motors:,} Motoren oder {pairs:,} Paare; grenzen Sie sie mit `gear_series` oder einer kürzeren Tabelle ein
  en: gives more than the limit of {motors:,} motors or {pairs:,} pairs; narrow them by `gear_series` or a shorter table
  fr: donne plus que la limite de {motors:,} moteurs ou {pairs:,} paires ; restreignez-les avec `gear_series` ou un tableau plus court
