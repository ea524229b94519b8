# What the app's form says of this method and its keys.

key.cf2.motion:
  de: Bewegung
  en: Motion
  fr: Mouvement
help.cf2.motion:
  de: 'Die Stationszahl und mindestens zwei von Schaltwinkel, Schaltzeit, Rastzeit und Taktzahl angeben. Hält der Antrieb zwischen den Takten an: Schaltwinkel, Schaltzeit und dazu Rastzeit oder Taktzahl.'
  en: 'Give the stations and at least two of index angle, index time, dwell time and index rate. If the drive stops between cycles: the angle, the index time, and the dwell or the rate.'
  fr: 'Indiquer le nombre de stations et au moins deux valeurs parmi angle d’indexage, temps d’indexage, temps d’arrêt et cadence. Si l’entraînement s’arrête entre les cycles : l’angle, le temps d’indexage, et le temps d’arrêt ou la cadence.'
key.cf2.load:
  de: Last
  en: Load
  fr: Charge
help.cf2.load:
  de: 'Was das Schrittgetriebe bewegt; mindestens ein Körper ist nötig. Die Achse gilt als senkrecht oder die Last als ausgewuchtet: Das Moment eines außermittigen Gewichts als Arbeitslast und als Haltemoment angeben.'
  en: 'What the indexer moves; at least one body is needed. The axis is taken as vertical or the load as balanced: give the torque of an off-centre weight as a working load and as the holding torque.'
  fr: 'Ce que l’indexeur déplace ; il faut au moins un corps. L’axe est supposé vertical ou la charge équilibrée : indiquer le couple d’un poids excentré comme charge de travail et comme couple de maintien.'
key.cf2.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.cf2.life:
  de: Wird von dieser Methode nicht verwendet, da der Hersteller zu seinen Kennwerten keine Lebensdauer nennt. Kann leer bleiben.
  en: This method does not use it, as the maker states no life for its ratings. It can stay empty.
  fr: Cette méthode ne l’utilise pas, car le fabricant n’associe aucune durée de vie à ses valeurs. Elle peut rester vide.
key.cf2.gearbox:
  de: Schrittgetriebe
  en: Indexer
  fr: Indexeur
key.cf2_motion.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.cf2_motion.law:
  de: Alle CF2-Getriebe haben die Zykloide. Kann leer bleiben.
  en: All CF2 units have the cycloid. It can stay empty.
  fr: Tous les indexeurs CF2 suivent la cycloïde. Elle peut rester vide.
key.cf2_ratings.static_torque:
  de: Statisches Moment
  en: Static torque
  fr: Couple statique
help.cf2_ratings.static_torque:
  de: Das zulässige statische Moment $M_s$ am Abtrieb. Ohne es kann der Momentnachweis nicht bestehen.
  en: The allowed static torque $M_s$ at the output. Without it the torque check cannot pass.
  fr: Le couple statique admissible $M_s$ en sortie. Sans lui, la vérification du couple ne peut pas être satisfaite.
key.cf2_ratings.torque_at_25:
  de: Moment bei 25 Takten/min
  en: Torque at 25 indexes/min
  fr: Couple à 25 cycles/min
help.cf2_ratings.torque_at_25:
  de: Das zulässige Abtriebsmoment bei 25 Takten je Minute.
  fr: Le couple de sortie admissible à 25 indexages par minute.
key.cf2_ratings.torque_at_50:
  de: Moment bei 50 Takten/min
  en: Torque at 50 indexes/min
  fr: Couple à 50 cycles/min
help.cf2_ratings.torque_at_50:
  de: Das zulässige Abtriebsmoment bei 50 Takten je Minute.
  fr: Le couple de sortie admissible à 50 indexages par minute.
key.cf2_ratings.torque_at_100:
  de: Moment bei 100 Takten/min
  en: Torque at 100 indexes/min
  fr: Couple à 100 cycles/min
help.cf2_ratings.torque_at_100:
  de: Das zulässige Abtriebsmoment bei 100 Takten je Minute.
  fr: Le couple de sortie admissible à 100 indexages par minute.
key.cf2_ratings.torque_at_150:
  de: Moment bei 150 Takten/min
  en: Torque at 150 indexes/min
  fr: Couple à 150 cycles/min
help.cf2_ratings.torque_at_150:
  de: Das zulässige Abtriebsmoment bei 150 Takten je Minute.
  fr: Le couple de sortie admissible à 150 indexages par minute.
key.cf2_ratings.torque_at_200:
  de: Moment bei 200 Takten/min
  en: Torque at 200 indexes/min
  fr: Couple à 200 cycles/min
help.cf2_ratings.torque_at_200:
  de: Das zulässige Abtriebsmoment bei 200 Takten je Minute.
  fr: Le couple de sortie admissible à 200 indexages par minute.
key.cf2_ratings.torque_at_300:
  de: Moment bei 300 Takten/min
  en: Torque at 300 indexes/min
  fr: Couple à 300 cycles/min
help.cf2_ratings.torque_at_300:
  de: Das zulässige Abtriebsmoment bei 300 Takten je Minute.
  fr: Le couple de sortie admissible à 300 indexages par minute.
about.cf2:
  de: Rundtisch mit einem Getriebe der Reihe CF2
  en: An indexing table on a CF2 gearbox
  fr: Plateau indexé par un indexeur CF2
