# Problems in a servo axis's case.

axis.key_trace:
  de: Fall mit `trace`
  en: a `trace`
  fr: un cas avec `trace`
axis.a_trace:
  de: Aufzeichnung
  en: a trace
  fr: un enregistrement
axis.direct_drive:
  de: Direktantrieb
  en: a direct drive
  fr: un entraînement direct
axis.loaded_bearing:
  de: Last auf dem Getriebelager
  en: a load on the gearbox's bearing
  fr: une charge sur le palier du réducteur
axis.moves_missing:
  de: fehlt; ein Mechanismus braucht die Bewegungen eines Zyklus
  en: is missing; a mechanism needs the moves of one cycle
  fr: manque ; un mécanisme demande les déplacements d’un cycle
axis.forces_on_separate_bearing:
  de: ist „separate“, aber die Aufzeichnung hat Kräfte auf der Abtriebswelle; geben Sie deren `radial_offset` an
  en: is 'separate', but the trace has forces on the output shaft; give their `radial_offset`
  fr: vaut « separate », mais l’enregistrement a des forces sur l’arbre de sortie ; indiquez leur `radial_offset`
axis.force_behind_stage:
  de: fehlt; hinter `stage` wird keine Kraft abgeleitet, geben Sie also die Kraft auf der Abtriebswelle an
  en: is missing; behind a `stage` no force is derived, so give the force on the output shaft
  fr: manque ; derrière `stage`, aucune force n’est déduite, indiquez donc la force sur l’arbre de sortie
axis.force_not_in_trace:
  de: fehlt; die Aufzeichnung hat keine solche Spalte, geben Sie also die Kraft auf der Abtriebswelle an
  en: is missing; the trace has no such column, so give the force on the output shaft
  fr: manque ; l’enregistrement n’a pas cette colonne, indiquez donc la force sur l’arbre de sortie
motor.too_many:
  de: ergibt mehr als die zulässigen {motors:,} Motoren oder {pairs:,} Paare; grenzen Sie sie mit `motor_series` oder `ratio` ein
  en: gives more than the limit of {motors:,} motors or {pairs:,} pairs; narrow them by `motor_series` or `ratio`
  fr: donne plus que la limite de {motors:,} moteurs ou {pairs:,} paires ; restreignez-les avec `motor_series` ou `ratio`
