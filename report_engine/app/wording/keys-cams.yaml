# The two indexers, and the roller of a barrel cam.

key.methods.IndexingRatings.stations:
  de: Stationszahl
  en: Number of stations
  fr: Nombre de stations
help.methods.IndexingRatings.stations:
  de: Die Stationszahl, für die dieses Getriebe gebaut ist. Sie muss zur Bewegung passen.
  en: The number of stations that this unit is made for. It must match the motion.
  fr: Le nombre de stations de cet indexeur. Il doit correspondre au mouvement.
key.methods.IndexingRatings.index_angle:
  de: Schaltwinkel
  en: Index angle
  fr: Angle d’indexage
help.methods.IndexingRatings.index_angle:
  de: Der Schaltwinkel der Kurve dieses Getriebes. Ist bei der Bewegung einer angegeben, müssen beide gleich sein.
  en: The index angle of this unit’s cam. If the motion gives one, the two must be equal.
  fr: L’angle d’indexage de la came de cet indexeur. Si le mouvement en indique un, les deux doivent être égaux.
key.indexer.IndexerCase.motion:
  de: Bewegung
  en: Motion
  fr: Mouvement
help.indexer.IndexerCase.motion:
  de: 'Die Stationszahl und mindestens zwei von Schaltwinkel, Schaltzeit, Rastzeit und Taktzahl angeben. Hält der Antrieb zwischen den Takten an: Schaltwinkel, Schaltzeit und dazu Rastzeit oder Taktzahl.'
  en: 'Give the stations and at least two of index angle, index time, dwell time and index rate. If the drive stops between cycles: the angle, the index time, and the dwell or the rate.'
  fr: 'Indiquer le nombre de stations et au moins deux valeurs parmi angle d’indexage, temps d’indexage, temps d’arrêt et cadence. Si l’entraînement s’arrête entre les cycles : l’angle, le temps d’indexage, et le temps d’arrêt ou la cadence.'
key.indexer.IndexerCase.load:
  de: Last
  en: Load
  fr: Charge
help.indexer.IndexerCase.load:
  de: 'Was das Schrittgetriebe bewegt; mindestens ein Körper ist nötig. Die Achse gilt als senkrecht oder die Last als ausgewuchtet: Das Moment eines außermittigen Gewichts als Arbeitslast und als Haltemoment angeben.'
  en: 'What the indexer moves; at least one body is needed. The axis is taken as vertical or the load as balanced: give the torque of an off-centre weight as a working load and as the holding torque.'
  fr: 'Ce que l’indexeur déplace ; il faut au moins un corps. L’axe est supposé vertical ou la charge équilibrée : indiquer le couple d’un poids excentré comme charge de travail et comme couple de maintien.'
key.indexer.IndexerCase.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.indexer.IndexerCase.life:
  de: Die Betriebsstunden, die das Schrittgetriebe erreichen soll. Die Tabelle des Herstellers reicht bis 40 000 h.
  en: The operating hours that the indexer is to reach. The maker’s table goes up to 40,000 h.
  fr: Les heures de service que l’indexeur doit atteindre. Le tableau du fabricant va jusqu’à 40 000 h.
key.indexer.IndexerCase.torsion_factor:
  de: Torsionsfaktor
  en: Torsion factor
  fr: Facteur de torsion
help.indexer.IndexerCase.torsion_factor:
  de: '$C_t$ aus dem Diagramm des Herstellers, mindestens 1. Leer: Er wird aus dem Frequenzverhältnis geschätzt.'
  en: '$C_t$ from the maker’s chart, at least 1. Empty: it is estimated from the frequency ratio.'
  fr: '$C_t$ d’après le diagramme du fabricant, au moins 1. Vide : estimé à partir du rapport de fréquences.'
key.indexer.IndexerCase.drive:
  de: Antriebsseite
  en: Input side
  fr: Côté entrée
help.indexer.IndexerCase.drive:
  de: Schwungmasse und Bremse an der Antriebswelle des Schrittgetriebes. Beide Angaben sind freiwillig.
  en: The inertia and the brake on the indexer’s input shaft. Both are optional.
  fr: L’inertie et le frein sur l’arbre d’entrée de l’indexeur. Les deux sont facultatifs.
key.indexer.IndexerCase.gearbox:
  de: Schrittgetriebe
  en: Indexer
  fr: Indexeur
key.indexer.IndexerMotion.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.indexer.IndexerMotion.law:
  de: 'Das Bewegungsgesetz der Kurve. Leer: Jedes ist recht; gerechnet wird mit dem des Getriebes.'
  en: 'The cam’s motion law. Empty: any will do, and the unit’s own is used.'
  fr: 'La loi de mouvement de la came. Vide : toutes conviennent, et celle de l’indexeur est retenue.'
key.indexer.IndexerMotion.cam_type:
  de: Kurventyp
  en: Cam type
  fr: Type de came
help.indexer.IndexerMotion.cam_type:
  de: 'Die Schaltungen je Umdrehung der Kurve, 1 oder 2. Bei 2 ist der Schaltwinkel die Summe beider Schaltungen. Leer: 1.'
  en: 'The indexes in one turn of the cam, 1 or 2. With 2, the index angle is the sum of both. Empty: 1.'
  fr: 'Les indexages par tour de came, 1 ou 2. Avec 2, l’angle d’indexage est la somme des deux. Vide : 1.'
key.indexer.InputDrive.flywheel:
  de: Schwungmasse am Antrieb
  en: Input shaft inertia
  fr: Inertie en entrée
help.indexer.InputDrive.flywheel:
  de: Das gesamte Massenträgheitsmoment $I_c$, bezogen auf die Antriebswelle. Ohne es lässt sich ein Bremsmoment nicht prüfen.
  en: The whole inertia $I_c$, referred to the input shaft. Without it a brake torque cannot be checked.
  fr: L’inertie totale $I_c$, ramenée à l’arbre d’entrée. Sans elle, un couple de freinage ne peut pas être vérifié.
key.indexer.InputDrive.brake_torque:
  de: Bremsmoment
  en: Brake torque
  fr: Couple de freinage
help.indexer.InputDrive.brake_torque:
  de: 'Das Moment der Bremse, bezogen auf die Antriebswelle des Schrittgetriebes. Leer: Die Bremse wird nicht geprüft.'
  en: 'The brake’s torque, referred to the indexer’s input shaft. Empty: the brake is not checked.'
  fr: 'Le couple du frein, ramené à l’arbre d’entrée de l’indexeur. Vide : le frein n’est pas vérifié.'
key.indexer.IndexerRatings.series:
  de: Baureihe
  en: Series
  fr: Série
help.indexer.IndexerRatings.series:
  de: Für MG, MRT und MP folgen aus Baureihe und Baugröße die Steifigkeit und das Reibmoment, soweit sie nicht angegeben sind.
  en: For MG, MRT and MP, the series and size give the stiffness and the friction torque, unless these are entered.
  fr: Pour MG, MRT et MP, la série et la taille donnent la rigidité et le couple de frottement, s’ils ne sont pas saisis.
key.indexer.IndexerRatings.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.indexer.IndexerRatings.law:
  de: Das Bewegungsgesetz der Kurve dieses Getriebes. Nötig, wenn bei der Bewegung keines gewählt ist.
  en: The motion law of this unit’s cam. Needed if none is chosen for the motion.
  fr: La loi de mouvement de la came de cet indexeur. Requise si aucune n’est choisie pour le mouvement.
key.indexer.IndexerRatings.dynamic_rating:
  de: Dynamisches Nennmoment
  en: Dynamic rating
  fr: Couple nominal dynamique
help.indexer.IndexerRatings.dynamic_rating:
  de: Das Abtriebsmoment $M_r$ laut Katalog, für 8000 h bei 50 Takten je Minute.
  en: The catalogue’s output torque $M_r$, for 8000 h at 50 indexes a minute.
  fr: Le couple de sortie $M_r$ du catalogue, pour 8000 h à 50 indexages par minute.
key.indexer.IndexerRatings.torque_limit:
  de: Grenzmoment
  en: Torque limit
  fr: Couple limite
help.indexer.IndexerRatings.torque_limit:
  de: Das Moment $M_l$ am Abtrieb, das weder Spitzenmoment noch Haltemoment überschreiten dürfen.
  en: The output torque $M_l$ that neither the peak nor the holding torque may exceed.
  fr: Le couple de sortie $M_l$ que ni le couple de pointe ni le couple de maintien ne doivent dépasser.
key.indexer.IndexerRatings.stiffness:
  de: Verdrehsteifigkeit
  en: Torsional stiffness
  fr: Rigidité en torsion
help.indexer.IndexerRatings.stiffness:
  de: 'Die Steifigkeit $R_i$ des Getriebes am Abtrieb. Leer: aus Baureihe und Baugröße; sonst bleibt der Nachweis offen.'
  en: 'The unit’s stiffness $R_i$ at the output. Empty: from the series and size; failing that, the check is incomplete.'
  fr: 'La rigidité $R_i$ de l’indexeur en sortie. Vide : d’après la série et la taille ; à défaut, la vérification reste incomplète.'
key.indexer.IndexerRatings.friction_torque:
  de: Reibmoment
  en: Friction torque
  fr: Couple de frottement
help.indexer.IndexerRatings.friction_torque:
  de: 'Das Reibmoment $M_b$ des Getriebes an der Antriebswelle. Leer: aus Baureihe und Baugröße; sonst fehlt es im Antriebsmoment.'
  en: 'The unit’s friction torque $M_b$ at the input shaft. Empty: from the series and size; failing that, the input torque lacks it.'
  fr: 'Le couple de frottement $M_b$ de l’indexeur à l’arbre d’entrée. Vide : d’après la série et la taille ; à défaut, il manque dans le couple d’entrée.'
key.indexer.IndexerRatings.inertia:
  de: Eigenträgheit
  en: Own inertia
  fr: Inertie interne
help.indexer.IndexerRatings.inertia:
  de: 'Das Massenträgheitsmoment $I_i$ der Abtriebsteile des Getriebes. Leer: 0, mit einem Hinweis im Bericht.'
  en: 'The inertia $I_i$ of the unit’s own output parts. Empty: 0, and the report says so.'
  fr: 'L’inertie $I_i$ des pièces de sortie de l’indexeur. Vide : 0, ce que le rapport signale.'
key.cf2.Cf2Case.motion:
  de: Bewegung
  en: Motion
  fr: Mouvement
help.cf2.Cf2Case.motion:
  de: 'Die Stationszahl und mindestens zwei von Schaltwinkel, Schaltzeit, Rastzeit und Taktzahl angeben. Hält der Antrieb zwischen den Takten an: Schaltwinkel, Schaltzeit und dazu Rastzeit oder Taktzahl.'
  en: 'Give the stations and at least two of index angle, index time, dwell time and index rate. If the drive stops between cycles: the angle, the index time, and the dwell or the rate.'
  fr: 'Indiquer le nombre de stations et au moins deux valeurs parmi angle d’indexage, temps d’indexage, temps d’arrêt et cadence. Si l’entraînement s’arrête entre les cycles : l’angle, le temps d’indexage, et le temps d’arrêt ou la cadence.'
key.cf2.Cf2Case.load:
  de: Last
  en: Load
  fr: Charge
help.cf2.Cf2Case.load:
  de: 'Was das Schrittgetriebe bewegt; mindestens ein Körper ist nötig. Die Achse gilt als senkrecht oder die Last als ausgewuchtet: Das Moment eines außermittigen Gewichts als Arbeitslast und als Haltemoment angeben.'
  en: 'What the indexer moves; at least one body is needed. The axis is taken as vertical or the load as balanced: give the torque of an off-centre weight as a working load and as the holding torque.'
  fr: 'Ce que l’indexeur déplace ; il faut au moins un corps. L’axe est supposé vertical ou la charge équilibrée : indiquer le couple d’un poids excentré comme charge de travail et comme couple de maintien.'
key.cf2.Cf2Case.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.cf2.Cf2Case.life:
  de: Wird von dieser Methode nicht verwendet, da der Hersteller zu seinen Kennwerten keine Lebensdauer nennt. Kann leer bleiben.
  en: This method does not use it, as the maker states no life for its ratings. It can stay empty.
  fr: Cette méthode ne l’utilise pas, car le fabricant n’associe aucune durée de vie à ses valeurs. Elle peut rester vide.
key.cf2.Cf2Case.gearbox:
  de: Schrittgetriebe
  en: Indexer
  fr: Indexeur
key.cf2.Cf2Motion.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.cf2.Cf2Motion.law:
  de: Alle CF2-Getriebe haben die Zykloide. Kann leer bleiben.
  en: All CF2 units have the cycloid. It can stay empty.
  fr: Tous les indexeurs CF2 suivent la cycloïde. Elle peut rester vide.
key.cf2.Cf2Ratings.static_torque:
  de: Statisches Moment
  en: Static torque
  fr: Couple statique
help.cf2.Cf2Ratings.static_torque:
  de: Das zulässige statische Moment $M_s$ am Abtrieb. Ohne es kann der Momentnachweis nicht bestehen.
  en: The allowed static torque $M_s$ at the output. Without it the torque check cannot pass.
  fr: Le couple statique admissible $M_s$ en sortie. Sans lui, la vérification du couple ne peut pas être satisfaite.
key.cf2.Cf2Ratings.torque_at_25:
  de: Moment bei 25 Takten/min
  en: Torque at 25 indexes/min
  fr: Couple à 25 cycles/min
help.cf2.Cf2Ratings.torque_at_25:
  de: Das zulässige Abtriebsmoment bei 25 Takten je Minute.
  fr: Le couple de sortie admissible à 25 indexages par minute.
key.cf2.Cf2Ratings.torque_at_50:
  de: Moment bei 50 Takten/min
  en: Torque at 50 indexes/min
  fr: Couple à 50 cycles/min
help.cf2.Cf2Ratings.torque_at_50:
  de: Das zulässige Abtriebsmoment bei 50 Takten je Minute.
  fr: Le couple de sortie admissible à 50 indexages par minute.
key.cf2.Cf2Ratings.torque_at_100:
  de: Moment bei 100 Takten/min
  en: Torque at 100 indexes/min
  fr: Couple à 100 cycles/min
help.cf2.Cf2Ratings.torque_at_100:
  de: Das zulässige Abtriebsmoment bei 100 Takten je Minute.
  fr: Le couple de sortie admissible à 100 indexages par minute.
key.cf2.Cf2Ratings.torque_at_150:
  de: Moment bei 150 Takten/min
  en: Torque at 150 indexes/min
  fr: Couple à 150 cycles/min
help.cf2.Cf2Ratings.torque_at_150:
  de: Das zulässige Abtriebsmoment bei 150 Takten je Minute.
  fr: Le couple de sortie admissible à 150 indexages par minute.
key.cf2.Cf2Ratings.torque_at_200:
  de: Moment bei 200 Takten/min
  en: Torque at 200 indexes/min
  fr: Couple à 200 cycles/min
help.cf2.Cf2Ratings.torque_at_200:
  de: Das zulässige Abtriebsmoment bei 200 Takten je Minute.
  fr: Le couple de sortie admissible à 200 indexages par minute.
key.cf2.Cf2Ratings.torque_at_300:
  de: Moment bei 300 Takten/min
  en: Torque at 300 indexes/min
  fr: Couple à 300 cycles/min
help.cf2.Cf2Ratings.torque_at_300:
  de: Das zulässige Abtriebsmoment bei 300 Takten je Minute.
  fr: Le couple de sortie admissible à 300 indexages par minute.
key.roller.RollerCase.cam:
  de: Kurve
  en: Cam
  fr: Came
help.roller.RollerCase.cam:
  de: Größe und Drehzahl der Zylinderkurve.
  en: The size and speed of the barrel cam.
  fr: La taille et la vitesse de la came cylindrique.
key.roller.RollerCase.follower:
  de: Abtriebsglied
  en: Follower
  fr: Suiveur
help.roller.RollerCase.follower:
  de: Der Schlitten mit allem, was die Rolle bewegt. Er gilt als starr.
  en: The slide, with all that the roller moves. It is taken as rigid.
  fr: Le coulisseau, avec tout ce que le galet déplace. Il est supposé rigide.
key.roller.RollerCase.segments:
  de: Abschnitte
  en: Segments
  fr: Tronçons
help.roller.RollerCase.segments:
  de: Die Bewegungen und Rasten einer Kurvenumdrehung, der Reihe nach. Die Winkel müssen zusammen 360° ergeben, die Hübe null; eine Rast hat weder Hub noch Bewegungsgesetz.
  en: The moves and dwells of one turn of the cam, in order. The angles must add up to 360° and the strokes to zero; a dwell has neither a stroke nor a law.
  fr: Les mouvements et les repos d’un tour de came, dans l’ordre. La somme des angles doit faire 360°, celle des courses zéro ; un repos n’a ni course ni loi.
key.roller.RollerCase.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.roller.RollerCase.life:
  de: Die Betriebsstunden, die die Kurvenrolle erreichen soll.
  en: The operating hours that the roller is to reach.
  fr: Les heures de service que le galet doit atteindre.
key.roller.RollerCase.safety:
  de: Statische Sicherheit
  en: Static safety
  fr: Sécurité statique
help.roller.RollerCase.safety:
  de: 'Das geforderte Verhältnis von statischer Tragzahl zu größter Rollenkraft, 2 bis 5. Leer: 3.'
  en: 'The required ratio of the static load rating to the largest roller force, 2 to 5. Empty: 3.'
  fr: 'Le rapport exigé entre la charge statique de base et l’effort maximal sur le galet, de 2 à 5. Vide : 3.'
key.roller.RollerCase.material:
  de: Werkstoff
  en: Material
  fr: Matériau
help.roller.RollerCase.material:
  de: Die Werkstoffwerte für die Hertzsche Pressung. Sie gelten für Kurve und Rolle gleichermaßen.
  en: The material’s data for the Hertzian pressure. They hold for both cam and roller.
  fr: Les données du matériau pour la pression de Hertz. Elles valent pour la came comme pour le galet.
key.roller.RollerCase.roller:
  de: Kurvenrolle
  en: Roller
  fr: Galet
help.roller.RollerCase.roller:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques. Vide : sélection automatique.'
key.roller.Cam.mean_radius:
  de: Mittlerer Kurvenradius
  en: Mean radius of the cam
  fr: Rayon moyen de la came
help.roller.Cam.mean_radius:
  de: Der Abstand von der Kurvenachse bis zur Mitte der Rollenbreite.
  en: The distance from the cam’s axis to the middle of the roller’s width.
  fr: La distance de l’axe de la came au milieu de la largeur du galet.
key.roller.Cam.speed:
  de: Kurvendrehzahl
  en: Cam speed
  fr: Vitesse de la came
help.roller.Cam.speed:
  de: Die Drehzahl der Kurve. Eine Umdrehung durchläuft alle Abschnitte.
  en: The cam’s speed. One turn runs through all segments.
  fr: La vitesse de rotation de la came. Un tour parcourt tous les tronçons.
key.roller.Follower.mass:
  de: Bewegte Masse
  en: Moved mass
  fr: Masse en mouvement
help.roller.Follower.mass:
  de: Die Masse von allem, was die Rolle bewegt.
  en: The mass of all that the roller moves.
  fr: La masse de tout ce que le galet déplace.
key.roller.Follower.vertical:
  de: Senkrechte Bewegung
  en: Vertical motion
  fr: Mouvement vertical
help.roller.Follower.vertical:
  de: 'Ja, wenn das Gewicht der bewegten Masse auf der Rolle lastet. Leer: nein.'
  en: 'Yes if the weight of the moved mass bears on the roller. Empty: no.'
  fr: 'Oui si le poids de la masse en mouvement porte sur le galet. Vide : non.'
key.roller.Follower.spring:
  de: Rückstellfeder
  en: Return spring
  fr: Ressort de rappel
help.roller.Follower.spring:
  de: 'Die Feder, die die Rolle an die Kurve drückt. Leer: eine Nutkurve, die in beiden Richtungen führt.'
  en: 'The spring that holds the roller against the cam. Empty: a groove cam, which guides both ways.'
  fr: 'Le ressort qui plaque le galet sur la came. Vide : une came à rainure, qui guide dans les deux sens.'
key.roller.Spring.rate:
  de: Federrate
  en: Spring rate
  fr: Raideur du ressort
help.roller.Spring.rate:
  de: Die Kraft je Federweg, bei mehreren Federn für alle zusammen.
  en: The force per length of travel; with several springs, of all together.
  fr: L’effort par unité de course ; avec plusieurs ressorts, pour l’ensemble.
key.roller.Spring.preload:
  de: Vorspannweg
  en: Preload length
  fr: Course de précharge
help.roller.Spring.preload:
  de: 'Um wie viel die Feder in der tiefsten Lage zusammengedrückt ist: eine Länge, keine Kraft.'
  en: 'How far the spring is compressed at the lowest position: a length, not a force.'
  fr: 'La compression du ressort en position la plus basse : une longueur, pas un effort.'
key.roller.Segment.angle:
  de: Abschnittswinkel
  en: Segment angle
  fr: Angle du tronçon
help.roller.Segment.angle:
  de: Der Drehwinkel der Kurve, den dieser Abschnitt einnimmt.
  en: The angle that the cam turns during this segment.
  fr: L’angle dont tourne la came pendant ce tronçon.
key.roller.Segment.stroke:
  de: Hub
  en: Stroke
  fr: Course
help.roller.Segment.stroke:
  de: 'Positiv beim Heben, das eine Feder weiter spannt; negativ auf dem Rückweg. Leer: eine Rast.'
  en: 'Positive for a rise, which compresses a spring further; negative on the way back. Empty: a dwell.'
  fr: 'Positive à la montée, qui comprime davantage un ressort ; négative au retour. Vide : un repos.'
key.roller.Segment.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.roller.Segment.law:
  de: Nötig bei einem Hub. Bei einer Rast leer lassen.
  en: Needed with a stroke. Leave it empty for a dwell.
  fr: Requise avec une course. La laisser vide pour un repos.
key.roller.Segment.force:
  de: Äußere Kraft
  en: Outside force
  fr: Effort extérieur
help.roller.Segment.force:
  de: 'Der Betrag der Kraft längs des Hubs, einschließlich der Führungsreibung, die sonst nicht gerechnet wird. Leer: 0.'
  en: 'The magnitude of the force along the stroke, with the guide’s friction, which is not otherwise calculated. Empty: 0.'
  fr: 'La valeur absolue de l’effort selon la course, frottement du guidage compris, car il n’est pas calculé par ailleurs. Vide : 0.'
key.roller.CamMaterial.modulus:
  de: Elastizitätsmodul
  en: Modulus of elasticity
  fr: Module d’élasticité
help.roller.CamMaterial.modulus:
  de: 'Für Kurve und Rolle. Leer: 210 GPa, wie Stahl.'
  en: 'Of cam and roller. Empty: 210 GPa, as for steel.'
  fr: 'De la came et du galet. Vide : 210 GPa, comme l’acier.'
key.roller.CamMaterial.poisson:
  de: Querkontraktionszahl
  en: Poisson’s ratio
  fr: Coefficient de Poisson
help.roller.CamMaterial.poisson:
  de: 'Für Kurve und Rolle. Leer: 0,3, wie Stahl.'
  en: 'Of cam and roller. Empty: 0.3, as for steel.'
  fr: 'De la came et du galet. Vide : 0,3, comme l’acier.'
key.roller.CamMaterial.allowed_pressure:
  de: Zulässige Pressung
  en: Allowed pressure
  fr: Pression admissible
help.roller.CamMaterial.allowed_pressure:
  de: 'Die zulässige Hertzsche Pressung zwischen Kurve und Rolle. Leer: Sie wird nicht geprüft, und über 1500 MPa bleibt der Nachweis offen.'
  en: 'The allowed Hertzian pressure between cam and roller. Empty: it is not checked, and above 1500 MPa the verification is incomplete.'
  fr: 'La pression de Hertz admissible entre came et galet. Vide : elle n’est pas vérifiée, et au-delà de 1500 MPa la justification reste incomplète.'
key.roller.RollerRatings.diameter:
  de: Rollendurchmesser
  en: Roller diameter
  fr: Diamètre du galet
help.roller.RollerRatings.diameter:
  de: Der Außendurchmesser. Die Auswahl prüft den kleinsten zuerst.
  fr: Le diamètre extérieur. La sélection essaie d’abord le plus petit.
key.roller.RollerRatings.width:
  de: Rollenbreite
  en: Roller width
  fr: Largeur du galet
help.roller.RollerRatings.width:
  de: Die Breite, mit der die Rolle auf der Kurve trägt.
  fr: La largeur du galet qui porte sur la came.
key.roller.RollerRatings.dynamic_rating:
  de: Dynamische Tragzahl
  en: Dynamic load rating
  fr: Charge dynamique de base
help.roller.RollerRatings.dynamic_rating:
  de: $C_dyn$ laut Katalog. Aus ihr folgt die Lebensdauer.
  en: The catalogue’s $C_dyn$, from which the life follows.
  fr: $C_dyn$ du catalogue, dont découle la durée de vie.
key.roller.RollerRatings.static_rating:
  de: Statische Tragzahl
  en: Static load rating
  fr: Charge statique de base
help.roller.RollerRatings.static_rating:
  de: $C_stat$ laut Katalog. Geteilt durch die statische Sicherheit ergibt sie die zulässige Rollenkraft.
  en: The catalogue’s $C_stat$. Divided by the static safety, it gives the allowed roller force.
  fr: $C_stat$ du catalogue. Divisée par la sécurité statique, elle donne l’effort admissible.
key.roller.RollerRatings.max_speed:
  de: Grenzdrehzahl
  en: Limiting speed
  fr: Vitesse limite
help.roller.RollerRatings.max_speed:
  de: Die höchste zulässige Drehzahl der Rolle um ihre eigene Achse.
  en: The roller’s highest allowed speed about its own axis.
  fr: La vitesse maximale admissible du galet autour de son axe.
