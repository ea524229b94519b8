# What each method is for.

about.cam-indexer:
  de: Rundtisch, Schwenkarm oder Kette im Takt
  en: An indexing table, swing arm or chain
  fr: Plateau, bras ou chaîne indexés
about.cf2:
  de: Rundtisch mit einem Getriebe der Reihe CF2
  en: An indexing table on a CF2 gearbox
  fr: Plateau indexé par un indexeur CF2
about.cam-roller:
  de: Hub oder Schlitten an einer Kurve
  en: A lift or slide that a cam moves
  fr: Levage ou chariot mû par une came
about.servo-gearbox:
  de: Nur das Getriebe, aus einem Lastzyklus
  en: The gearbox alone, from a load cycle
  fr: Le réducteur seul, d’après un cycle de charge
about.servo-axis:
  de: Riemen, Zahnstange, Spindel oder Drehachse
  en: A belt, rack, screw or rotary axis
  fr: Courroie, crémaillère, vis ou axe rotatif
about.worm-gearbox:
  de: Förderer, Rührwerk oder anderer Dauerantrieb
  en: A conveyor, mixer or other steady drive
  fr: Convoyeur, agitateur ou autre entraînement continu
about.rolling-bearing:
  de: Lebensdauer unter einem Lastkollektiv
  en: Its life under a load spectrum
  fr: Sa durée de vie sous un spectre de charge
about.parallel-key:
  de: Verbindung von Welle und Nabe
  en: The joint of shaft and hub
  fr: Liaison entre arbre et moyeu
about.ball-screw:
  de: Die Spindel einer Vorschubachse
  en: The screw of a feed axis
  fr: La vis d’un axe d’avance
about.machine:
  de: Mehrere Auslegungen in einem Bericht
  en: Several cases in one report
  fr: Plusieurs cas dans un seul rapport
