# Problems in a servo gearbox's case.

servo.cycle_missing:
  de: 'fehlt; erwartet: eine Liste der Phasen eines Zyklus am Abtrieb'
  en: is missing; wanted a list of the phases of one cycle, at the output
  fr: 'manque ; attendu : la liste des phases d’un cycle, en sortie'
servo.force_on_shaft:
  de: Kraft auf der Abtriebswelle
  en: a force on the output shaft
  fr: une force sur l’arbre de sortie
servo.radius_missing:
  de: fehlt; nur bei einer Spindel folgt er aus `lead`
  en: is missing; only on a spindle does it follow from the `lead`
  fr: manque ; il ne découle de `lead` que pour une vis
servo.no_motion:
  de: 'hat keine Phase mit einer Drehzahl; erwartet: mindestens eine mit Bewegung'
  en: has no phase with a speed; wanted at least one in motion
  fr: 'n’a aucune phase avec une vitesse ; attendu : au moins une en mouvement'
servo.torque_missing:
  de: fehlt; geben Sie es an, oder `load`, um es daraus zu berechnen
  en: is missing; give it, or a `load` to calculate it from
  fr: manque ; indiquez-le, ou `load` pour le calculer
servo.move_without_load:
  de: fehlt; eine Bewegung braucht die Körper, die sie beschleunigt
  en: is missing; a move needs the bodies that it accelerates
  fr: manque ; un déplacement demande les corps qu’il accélère
servo.no_point_lifted:
  de: hebt nichts; geben Sie die gehobene Masse als Körper der Form „point“ an
  en: lifts nothing; give the lifted mass as a body with the shape 'point'
  fr: ne soulève rien ; indiquez la masse soulevée comme un corps de forme « point »
servo.no_offset_lifted:
  de: hebt nichts; geben Sie die gehobene Masse als Körper mit `offset` oder der Form „point“ an
  en: lifts nothing; give the lifted mass as a body with an `offset`, or with the shape 'point'
  fr: ne soulève rien ; indiquez la masse soulevée comme un corps avec `offset`, ou de forme « point »
phase.constant_speed:
  de: konstante `speed`
  en: a constant `speed`
  fr: une valeur constante de `speed`
phase.a_ramp:
  de: Rampe
  en: a ramp
  fr: une rampe
