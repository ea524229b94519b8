# What the app's form says of this method and its keys.

key.cam_indexer.motion:
  de: Bewegung
  en: Motion
  fr: Mouvement
help.cam_indexer.motion:
  de: 'Die Stationszahl und mindestens zwei von Schaltwinkel, Schaltzeit, Rastzeit und Taktzahl angeben. Hält der Antrieb zwischen den Takten an: Schaltwinkel, Schaltzeit und dazu Rastzeit oder Taktzahl.'
  en: 'Give the stations and at least two of index angle, index time, dwell time and index rate. If the drive stops between cycles: the angle, the index time, and the dwell or the rate.'
  fr: 'Indiquer le nombre de stations et au moins deux valeurs parmi angle d’indexage, temps d’indexage, temps d’arrêt et cadence. Si l’entraînement s’arrête entre les cycles : l’angle, le temps d’indexage, et le temps d’arrêt ou la cadence.'
key.cam_indexer.load:
  de: Last
  en: Load
  fr: Charge
help.cam_indexer.load:
  de: 'Was das Schrittgetriebe bewegt; mindestens ein Körper ist nötig. Die Achse gilt als senkrecht oder die Last als ausgewuchtet: Das Moment eines außermittigen Gewichts als Arbeitslast und als Haltemoment angeben.'
  en: 'What the indexer moves; at least one body is needed. The axis is taken as vertical or the load as balanced: give the torque of an off-centre weight as a working load and as the holding torque.'
  fr: 'Ce que l’indexeur déplace ; il faut au moins un corps. L’axe est supposé vertical ou la charge équilibrée : indiquer le couple d’un poids excentré comme charge de travail et comme couple de maintien.'
key.cam_indexer.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.cam_indexer.life:
  de: Die Betriebsstunden, die das Schrittgetriebe erreichen soll. Die Tabelle des Herstellers reicht bis 40 000 h.
  en: The operating hours that the indexer is to reach. The maker’s table goes up to 40,000 h.
  fr: Les heures de service que l’indexeur doit atteindre. Le tableau du fabricant va jusqu’à 40 000 h.
key.cam_indexer.torsion_factor:
  de: Torsionsfaktor
  en: Torsion factor
  fr: Facteur de torsion
help.cam_indexer.torsion_factor:
  de: '$C_t$ aus dem Diagramm des Herstellers, mindestens 1. Leer: Er wird aus dem Frequenzverhältnis geschätzt.'
  en: '$C_t$ from the maker’s chart, at least 1. Empty: it is estimated from the frequency ratio.'
  fr: '$C_t$ d’après le diagramme du fabricant, au moins 1. Vide : estimé à partir du rapport de fréquences.'
key.cam_indexer.drive:
  de: Antriebsseite
  en: Input side
  fr: Côté entrée
help.cam_indexer.drive:
  de: Schwungmasse und Bremse an der Antriebswelle des Schrittgetriebes. Beide Angaben sind freiwillig.
  en: The inertia and the brake on the indexer’s input shaft. Both are optional.
  fr: L’inertie et le frein sur l’arbre d’entrée de l’indexeur. Les deux sont facultatifs.
key.cam_indexer.gearbox:
  de: Schrittgetriebe
  en: Indexer
  fr: Indexeur
key.indexer_motion.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.indexer_motion.law:
  de: 'Das Bewegungsgesetz der Kurve. Leer: Jedes ist recht; gerechnet wird mit dem des Getriebes.'
  en: 'The cam’s motion law. Empty: any will do, and the unit’s own is used.'
  fr: 'La loi de mouvement de la came. Vide : toutes conviennent, et celle de l’indexeur est retenue.'
key.indexer_motion.cam_type:
  de: Kurventyp
  en: Cam type
  fr: Type de came
help.indexer_motion.cam_type:
  de: 'Die Schaltungen je Umdrehung der Kurve, 1 oder 2. Bei 2 ist der Schaltwinkel die Summe beider Schaltungen. Leer: 1.'
  en: 'The indexes in one turn of the cam, 1 or 2. With 2, the index angle is the sum of both. Empty: 1.'
  fr: 'Les indexages par tour de came, 1 ou 2. Avec 2, l’angle d’indexage est la somme des deux. Vide : 1.'
key.input_drive.flywheel:
  de: Schwungmasse am Antrieb
  en: Input shaft inertia
  fr: Inertie en entrée
help.input_drive.flywheel:
  de: Das gesamte Massenträgheitsmoment $I_c$, bezogen auf die Antriebswelle. Ohne es lässt sich ein Bremsmoment nicht prüfen.
  en: The whole inertia $I_c$, referred to the input shaft. Without it a brake torque cannot be checked.
  fr: L’inertie totale $I_c$, ramenée à l’arbre d’entrée. Sans elle, un couple de freinage ne peut pas être vérifié.
key.input_drive.brake_torque:
  de: Bremsmoment
  en: Brake torque
  fr: Couple de freinage
help.input_drive.brake_torque:
  de: 'Das Moment der Bremse, bezogen auf die Antriebswelle des Schrittgetriebes. Leer: Die Bremse wird nicht geprüft.'
  en: 'The brake’s torque, referred to the indexer’s input shaft. Empty: the brake is not checked.'
  fr: 'Le couple du frein, ramené à l’arbre d’entrée de l’indexeur. Vide : le frein n’est pas vérifié.'
key.indexer_ratings.series:
  de: Baureihe
  en: Series
  fr: Série
help.indexer_ratings.series:
  de: Für MG, MRT und MP folgen aus Baureihe und Baugröße die Steifigkeit und das Reibmoment, soweit sie nicht angegeben sind.
  en: For MG, MRT and MP, the series and size give the stiffness and the friction torque, unless these are entered.
  fr: Pour MG, MRT et MP, la série et la taille donnent la rigidité et le couple de frottement, s’ils ne sont pas saisis.
key.indexer_ratings.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.indexer_ratings.law:
  de: Das Bewegungsgesetz der Kurve dieses Getriebes. Nötig, wenn bei der Bewegung keines gewählt ist.
  en: The motion law of this unit’s cam. Needed if none is chosen for the motion.
  fr: La loi de mouvement de la came de cet indexeur. Requise si aucune n’est choisie pour le mouvement.
key.indexer_ratings.dynamic_rating:
  de: Dynamisches Nennmoment
  en: Dynamic rating
  fr: Couple nominal dynamique
help.indexer_ratings.dynamic_rating:
  de: Das Abtriebsmoment $M_r$ laut Katalog, für 8000 h bei 50 Takten je Minute.
  en: The catalogue’s output torque $M_r$, for 8000 h at 50 indexes a minute.
  fr: Le couple de sortie $M_r$ du catalogue, pour 8000 h à 50 indexages par minute.
key.indexer_ratings.torque_limit:
  de: Grenzmoment
  en: Torque limit
  fr: Couple limite
help.indexer_ratings.torque_limit:
  de: Das Moment $M_l$ am Abtrieb, das weder Spitzenmoment noch Haltemoment überschreiten dürfen.
  en: The output torque $M_l$ that neither the peak nor the holding torque may exceed.
  fr: Le couple de sortie $M_l$ que ni le couple de pointe ni le couple de maintien ne doivent dépasser.
key.indexer_ratings.stiffness:
  de: Verdrehsteifigkeit
  en: Torsional stiffness
  fr: Rigidité en torsion
help.indexer_ratings.stiffness:
  de: 'Die Steifigkeit $R_i$ des Getriebes am Abtrieb. Leer: aus Baureihe und Baugröße; sonst bleibt der Nachweis offen.'
  en: 'The unit’s stiffness $R_i$ at the output. Empty: from the series and size; failing that, the check is incomplete.'
  fr: 'La rigidité $R_i$ de l’indexeur en sortie. Vide : d’après la série et la taille ; à défaut, la vérification reste incomplète.'
key.indexer_ratings.friction_torque:
  de: Reibmoment
  en: Friction torque
  fr: Couple de frottement
help.indexer_ratings.friction_torque:
  de: 'Das Reibmoment $M_b$ des Getriebes an der Antriebswelle. Leer: aus Baureihe und Baugröße; sonst fehlt es im Antriebsmoment.'
  en: 'The unit’s friction torque $M_b$ at the input shaft. Empty: from the series and size; failing that, the input torque lacks it.'
  fr: 'Le couple de frottement $M_b$ de l’indexeur à l’arbre d’entrée. Vide : d’après la série et la taille ; à défaut, il manque dans le couple d’entrée.'
key.indexer_ratings.inertia:
  de: Eigenträgheit
  en: Own inertia
  fr: Inertie interne
help.indexer_ratings.inertia:
  de: 'Das Massenträgheitsmoment $I_i$ der Abtriebsteile des Getriebes. Leer: 0, mit einem Hinweis im Bericht.'
  en: 'The inertia $I_i$ of the unit’s own output parts. Empty: 0, and the report says so.'
  fr: 'L’inertie $I_i$ des pièces de sortie de l’indexeur. Vide : 0, ce que le rapport signale.'
about.cam-indexer:
  de: Rundtisch, Schwenkarm oder Kette im Takt
  en: An indexing table, swing arm or chain
  fr: Plateau, bras ou chaîne indexés
