# A whole servo axis: mechanism, moves or trace, and motor.

key.servo_axis.mechanism:
  de: Mechanik
  en: Mechanism
  fr: Mécanisme
help.servo_axis.mechanism:
  de: Was das Getriebe antreibt. Entweder die Mechanik mit ihren Bewegungen angeben oder eine Aufzeichnung.
  en: What the gearbox drives. Give either the mechanism with its moves, or a trace.
  fr: Ce que le réducteur entraîne. Indiquer soit le mécanisme avec ses déplacements, soit un enregistrement.
key.servo_axis.stage:
  de: Vorgelege
  en: Stage
  fr: Étage intermédiaire
help.servo_axis.stage:
  de: 'Eine weitere Stufe zwischen Getriebe und Mechanik, etwa ein Riementrieb; nicht bei einer Aufzeichnung. Leer: Das Getriebe treibt die Mechanik unmittelbar.'
  en: 'A further reduction between gearbox and mechanism, such as a belt drive; not with a trace. Empty: the gearbox drives the mechanism itself.'
  fr: 'Une réduction de plus entre réducteur et mécanisme, par exemple par courroie ; pas avec un enregistrement. Vide : le réducteur entraîne le mécanisme sans intermédiaire.'
key.servo_axis.moves:
  de: Bewegungen
  en: Moves
  fr: Déplacements
help.servo_axis.moves:
  de: Ein ganzer Zyklus, also auch der Rückweg. Jede Bewegung hat einen Weg oder Winkel und entweder eine Fahrzeit (mit Rampenzeiten oder einem Bewegungsgesetz) oder Geschwindigkeit und Beschleunigung.
  en: One whole cycle, so the way back too. Each move has a distance or an angle, and either a time (with ramp times or a motion law) or a speed and an acceleration.
  fr: Un cycle entier, retour compris. Chaque déplacement a une course ou un angle, et soit une durée (avec des temps de rampe ou une loi de mouvement), soit une vitesse et une accélération.
key.servo_axis.trace:
  de: Aufzeichnung
  en: Trace
  fr: Enregistrement
help.servo_axis.trace:
  de: 'Statt Mechanik, Vorgelege und Bewegungen: Drehzahl und Moment am Getriebeabtrieb über einen Zyklus, gemessen oder simuliert. Die Haltebremse ist dann anzugeben.'
  en: 'In place of mechanism, stage and moves: the speed and torque at the gearbox output over one cycle, measured or simulated. The holding brake must then be given.'
  fr: 'À la place du mécanisme, de l’étage et des déplacements : vitesse et couple en sortie du réducteur sur un cycle, mesurés ou simulés. Le frein de maintien est alors à indiquer.'
key.servo_axis.bearing:
  de: Lagerung der Last
  en: Bearings of the load
  fr: Paliers de la charge
help.servo_axis.bearing:
  de: Entweder hat die Mechanik eigene Lager, oder ihre Kräfte wirken auf das Abtriebslager des Getriebes. Dann angeben, wo sie angreifen.
  en: Either the mechanism has bearings of its own, or its forces act on the gearbox’s output bearing. In that case, give where they act.
  fr: Soit le mécanisme a ses propres paliers, soit ses efforts portent sur le palier de sortie du réducteur. Indiquer alors où ils s’appliquent.
key.servo_axis.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.servo_axis.life:
  de: Die Betriebsstunden, die das Abtriebslager des Getriebes erreichen soll. Nicht nötig, wenn die Mechanik eigene Lager hat.
  en: The operating hours that the gearbox’s output bearing is to reach. Not needed if the mechanism has its own bearings.
  fr: Les heures de service que le palier de sortie du réducteur doit atteindre. Inutile si le mécanisme a ses propres paliers.
key.servo_axis.brake:
  de: Haltebremse
  en: Holding brake
  fr: Frein de maintien
help.servo_axis.brake:
  de: '„Auch in Pausen“ entlastet den Motor in Pausen ab 1 s ohne Prozesslast. Leer: im Motor, bei Abschaltung, wenn ein Gewicht wirkt, sonst keine; bei einer Aufzeichnung ist die Angabe nötig.'
  en: '“In pauses too” relieves the motor in pauses of 1 s or more without a process load. Empty: in the motor, with power off, where a weight acts, and otherwise none; a trace needs an entry.'
  fr: '« Aussi en pause » soulage le moteur dans les pauses d’au moins 1 s sans charge de travail. Vide : au moteur, hors tension, si un poids agit, sinon aucun ; un enregistrement exige un choix.'
key.servo_axis.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
help.servo_axis.ratio:
  de: 'Die Übersetzung des Getriebes allein, ohne Vorgelege; nicht bei einem Direktantrieb. Leer: Sie wird mit ausgewählt.'
  en: 'The ratio of the gearbox alone, without the stage; not for a direct drive. Empty: it is selected too.'
  fr: 'Le rapport du réducteur seul, sans l’étage ; pas en entraînement direct. Vide : il est sélectionné lui aussi.'
key.servo_axis.shock_factor:
  de: Stoßfaktor
  en: Shock factor
  fr: Facteur de choc
help.servo_axis.shock_factor:
  de: '$f_s$ aus dem Diagramm des Getriebeherstellers, mindestens 1. Leer: Er wird aus den Anläufen je Stunde geschätzt.'
  en: '$f_s$ from the gearbox maker’s chart, at least 1. Empty: it is estimated from the starts an hour.'
  fr: '$f_s$ d’après le diagramme du fabricant du réducteur, au moins 1. Vide : estimé à partir des démarrages par heure.'
key.servo_axis.accuracy:
  de: Zul. Positionsabweichung
  en: Allowed position error
  fr: Erreur de position admise
help.servo_axis.accuracy:
  de: 'Der zulässige Winkelfehler am Abtrieb aus Verdrehspiel und Verdrehung unter Last, etwa in arcmin. Leer: Er wird nicht geprüft.'
  en: 'The allowed angular error at the output from backlash and twist under load, such as in arcmin. Empty: it is not checked.'
  fr: 'L’erreur angulaire admise en sortie, due au jeu et à la torsion en charge, par exemple en arcmin. Vide : elle n’est pas vérifiée.'
key.servo_axis.max_inertia_ratio:
  de: Zul. Trägheitsverhältnis
  en: Highest inertia ratio
  fr: Rapport d’inertie maximal
help.servo_axis.max_inertia_ratio:
  de: 'Die Trägheit von Last und Getriebe am Motor, geteilt durch die des Rotors. Darüber gibt es eine Warnung. Leer: 10.'
  en: 'The inertia of load and gearbox at the motor, over that of the rotor. Above it there is a warning. Empty: 10.'
  fr: 'L’inertie de la charge et du réducteur ramenée au moteur, divisée par celle du rotor. Au-delà, un avertissement est donné. Vide : 10.'
key.servo_axis.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
help.servo_axis.ambient:
  de: 'Die Temperatur um den Antrieb. Über 40 °C bleibt der Nachweis offen. Leer: 20 °C.'
  en: 'The temperature around the drive. Above 40 °C the verification is incomplete. Empty: 20 °C.'
  fr: 'La température autour de l’entraînement. Au-delà de 40 °C, la justification reste incomplète. Vide : 20 °C.'
help.servo_axis.gearbox:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte; das Wort „none“ steht für einen Direktantrieb. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own; the word “none” is a direct drive. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques ; le mot « none » désigne un entraînement direct. Vide : sélection automatique.'
key.servo_axis.catalog:
  de: Eigener Getriebekatalog
  en: Own gearbox catalogue
  fr: Catalogue de réducteurs
key.servo_axis.motor:
  de: Motor
  en: Motor
  fr: Moteur
help.servo_axis.motor:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques. Vide : sélection automatique.'
key.servo_axis.motor_series:
  de: Motorbaureihe
  en: Motor series
  fr: Série de moteurs
help.servo_axis.motor_series:
  de: 'Beschränkt die Auswahl auf eine Baureihe des Katalogs, etwa 1FK2. Leer: alle Baureihen.'
  en: 'Limits selection to one series of the catalogue, such as 1FK2. Empty: all series.'
  fr: 'Limite la sélection à une série du catalogue, par exemple 1FK2. Vide : toutes les séries.'
key.servo_axis.motor_catalog:
  de: Eigener Motorkatalog
  en: Own motor catalogue
  fr: Catalogue de moteurs
help.servo_axis.motor_catalog:
  de: 'Tabellen (CSV, XLSX) oder einzelne Motoren mit ihren Kennwerten; ausgewählt wird dann nur daraus. Leer: der voreingestellte Katalog.'
  en: 'Tables (CSV, XLSX) or single motors with their ratings; selection then uses only these. Empty: the default catalogue.'
  fr: 'Des tableaux (CSV, XLSX) ou des moteurs avec leurs caractéristiques ; la sélection s’y limite alors. Vide : le catalogue par défaut.'
key.mechanism.type:
  de: Bauart
  en: Type
  fr: Type
help.mechanism.type:
  de: Wie die Drehung des Abtriebs die Last bewegt. Davon hängen die übrigen Angaben ab.
  en: How the output’s turning moves the load. The other inputs depend on it.
  fr: La façon dont la rotation de la sortie déplace la charge. Les autres données en dépendent.
key.mechanism.mass:
  de: Bewegte Masse
  en: Travelling mass
  fr: Masse mobile
help.mechanism.mass:
  de: Alles, was geradlinig mitfährt, ohne Nutzlast und Gegengewicht.
  en: All that travels in a line, without the payload and the counterweight.
  fr: Tout ce qui se déplace en ligne droite, sans la charge utile ni le contrepoids.
key.mechanism.incline:
  de: Neigung
  en: Incline
  fr: Inclinaison
help.mechanism.incline:
  de: Von 0° für waagerecht bis 90° für senkrecht. Positive Wege führen aufwärts.
  en: From 0° for level to 90° for vertical. Positive distances go uphill.
  fr: De 0° à l’horizontale à 90° à la verticale. Les courses positives montent.
key.mechanism.friction:
  de: Reibungszahl
  en: Coefficient of friction
  fr: Coefficient de frottement
help.mechanism.friction:
  de: Die Reibungszahl $μ$ der Führung. Sie wirkt nur mit dem Gewichtsanteil quer zur Führung, bei 90° also nicht; dort die konstante Reibung angeben.
  en: The guide’s coefficient $μ$. It acts only with the part of the weight across the guide, so not at 90°; there, give the constant friction.
  fr: Le coefficient $μ$ du guidage. Il n’agit qu’avec la part du poids normale au guidage, donc pas à 90° ; indiquer alors le frottement constant.
key.mechanism.diameter:
  de: Wirkdurchmesser
  en: Pitch diameter
  fr: Diamètre primitif
help.mechanism.diameter:
  de: Der Wirkdurchmesser der treibenden Riemenscheibe oder des Ritzels.
  en: The pitch diameter of the driving pulley or the pinion.
  fr: Le diamètre primitif de la poulie motrice ou du pignon.
key.mechanism.lead:
  de: Spindelsteigung
  en: Lead of the screw
  fr: Pas de la vis
help.mechanism.lead:
  de: Der Weg je Umdrehung der Spindel.
  en: The travel in one turn of the screw.
  fr: L’avance par tour de vis.
key.mechanism.efficiency:
  de: Wirkungsgrad
  en: Efficiency
  fr: Rendement
help.mechanism.efficiency:
  de: 'Der Wirkungsgrad der Mechanik ohne Getriebe und Vorgelege; bei einer Spindel nötig. Leer: 0,95 für Riemen und Zahnstange, 1 für eine Drehachse.'
  en: 'The efficiency of the mechanism, without gearbox and stage; required for a screw. Empty: 0.95 for belt and rack, 1 for a rotary axis.'
  fr: 'Le rendement du mécanisme, sans réducteur ni étage ; requis pour une vis. Vide : 0,95 pour courroie et crémaillère, 1 pour un axe rotatif.'
key.mechanism.drag:
  de: Konstante Reibung
  en: Constant friction
  fr: Frottement constant
help.mechanism.drag:
  de: 'Lastunabhängige Reibung, etwa von Dichtungen: eine Kraft, bei einer Drehachse ein Moment. Leer: 0.'
  en: 'Friction that does not depend on the load, such as of seals: a force, or for a rotary axis a torque. Empty: 0.'
  fr: 'Le frottement indépendant de la charge, dû par exemple aux joints : un effort, ou un couple pour un axe rotatif. Vide : 0.'
key.mechanism.counterweight:
  de: Gegengewicht
  en: Counterweight
  fr: Contrepoids
help.mechanism.counterweight:
  de: 'Die Masse eines frei hängenden Gegengewichts. Es zieht die Last aufwärts und wird mit beschleunigt. Leer: keines.'
  en: 'The mass of a freely hanging counterweight. It pulls the load uphill and is accelerated with it. Empty: none.'
  fr: 'La masse d’un contrepoids librement suspendu. Il tire la charge vers le haut et est accéléré avec elle. Vide : aucun.'
key.mechanism.pretension:
  de: Vorspannung je Trum
  en: Pretension of one span
  fr: Tension de pose par brin
help.mechanism.pretension:
  de: Die Vorspannkraft in einem Trum des Riemens; die Welle trägt das Doppelte. Nötig, wenn die Riemenscheibe vom Getriebe getragen wird.
  en: The pretension in one span of the belt; the shaft carries twice that. Required if the gearbox carries the pulley.
  fr: La tension de pose d’un brin de la courroie ; l’arbre en supporte le double. Requise si le réducteur porte la poulie.
key.mechanism.pressure_angle:
  de: Eingriffswinkel
  en: Pressure angle
  fr: Angle de pression
help.mechanism.pressure_angle:
  de: 'Der Normaleingriffswinkel der Verzahnung. Leer: 20°.'
  en: 'The normal pressure angle of the teeth. Empty: 20°.'
  fr: 'L’angle de pression normal de la denture. Vide : 20°.'
key.mechanism.helix_angle:
  de: Schrägungswinkel
  en: Helix angle
  fr: Angle d’hélice
help.mechanism.helix_angle:
  de: 'Eine Schrägverzahnung erzeugt eine Axialkraft am Ritzel. Leer: 0°, geradverzahnt.'
  en: 'Helical teeth put an axial force on the pinion. Empty: 0°, straight teeth.'
  fr: 'Une denture hélicoïdale exerce un effort axial sur le pignon. Vide : 0°, denture droite.'
key.mechanism.shaft:
  de: Lage der Welle
  en: Position of the shaft
  fr: Position de l’arbre
help.mechanism.shaft:
  de: Senkrecht wie bei einem Rundtisch oder waagerecht wie bei einem Schwenkarm. Bei waagerechter Welle erzeugt das Gewicht außermittiger Massen ein Moment.
  en: Vertical as for a rotary table, or horizontal as for a swivel arm. On a horizontal shaft, the weight of off-centre masses gives a torque.
  fr: Vertical comme pour un plateau tournant, ou horizontal comme pour un bras pivotant. Sur un arbre horizontal, le poids des masses excentrées crée un couple.
key.mechanism.payload_radius:
  de: Radius der Nutzlast
  en: Radius of the payload
  fr: Rayon de la charge utile
help.mechanism.payload_radius:
  de: Der Abstand der Nutzlast von der Drehachse. Nötig, sobald eine Bewegung eine Nutzlast hat.
  en: The payload’s distance from the axis of rotation. Needed as soon as a move has a payload.
  fr: La distance de la charge utile à l’axe de rotation. Requis dès qu’un déplacement a une charge utile.
key.mechanism.balanced:
  de: Ausgewuchtet
  en: Balanced
  fr: Équilibré
help.mechanism.balanced:
  de: 'Ja, wenn die außermittigen Drehteile einander ausgleichen; für eine Nutzlast gilt das nie. Leer: nein, alle liegen auf einer Seite.'
  en: 'Yes if the off-centre bodies balance each other; this never covers a payload. Empty: no, all lie on one side.'
  fr: 'Oui si les corps excentrés s’équilibrent entre eux ; cela ne vaut jamais pour une charge utile. Vide : non, tous sont du même côté.'
key.mechanism.start_angle:
  de: Anfangswinkel
  en: Start angle
  fr: Angle de départ
help.mechanism.start_angle:
  de: 'Wo die außermittigen Massen zu Beginn stehen: bei 0° waagerecht neben der Achse, bei −90° unten, bei 90° oben. Nötig bei einer Unwucht auf waagerechter Welle.'
  en: 'Where the off-centre masses start: at 0° level with the axis, at −90° below it, at 90° above it. Needed for an unbalance on a horizontal shaft.'
  fr: 'La position initiale des masses excentrées : à 0° à hauteur de l’axe, à −90° en bas, à 90° en haut. Requis pour un balourd sur un arbre horizontal.'
key.mechanism.bodies:
  de: Drehteile
  en: Turning bodies
  fr: Corps tournants
help.mechanism.bodies:
  de: Alles, was sich dreht, auch Riemenscheibe, Ritzel, Spindel oder Tisch selbst; bei Spindel und Drehachse nötig. Bei Zylinder, Stab und Quader entweder Masse, Werkstoff oder Dichte angeben; eine Zwischenübersetzung gibt es hier nicht, dafür das Vorgelege.
  en: All that turns, including the pulley, pinion, screw or table itself; required for a screw and a rotary axis. For a cylinder, rod or block give one of mass, material and density; use the stage in place of an intermediate ratio.
  fr: Tout ce qui tourne, y compris la poulie, le pignon, la vis ou le plateau ; requis pour une vis et un axe rotatif. Pour un cylindre, une barre ou un parallélépipède, indiquer soit la masse, soit le matériau, soit la masse volumique ; l’étage remplace ici le rapport intermédiaire.
key.stage.ratio:
  de: Übersetzung der Stufe
  en: Ratio of the stage
  fr: Rapport de l’étage
help.stage.ratio:
  de: Die Drehzahl des Getriebeabtriebs geteilt durch die der Mechanik; über 1 dreht die Mechanik langsamer.
  en: The speed of the gearbox output over that of the mechanism; above 1 the mechanism turns slower.
  fr: La vitesse de sortie du réducteur divisée par celle du mécanisme ; au-dessus de 1, le mécanisme tourne moins vite.
key.stage.efficiency:
  de: Wirkungsgrad der Stufe
  en: Efficiency of the stage
  fr: Rendement de l’étage
help.stage.efficiency:
  de: Der Wirkungsgrad dieser Stufe allein, etwa 0,97 oder 97 %.
  en: The efficiency of this stage alone, such as 0.97 or 97 %.
  fr: Le rendement de cet étage seul, par exemple 0,97 ou 97 %.
key.stage.inertia:
  de: Trägheit der Stufe
  en: Inertia of the stage
  fr: Inertie de l’étage
help.stage.inertia:
  de: 'Das Massenträgheitsmoment der Stufe, bezogen auf den Getriebeabtrieb. Leer: 0.'
  en: 'The stage’s inertia, referred to the gearbox output. Empty: 0.'
  fr: 'L’inertie de l’étage, ramenée à la sortie du réducteur. Vide : 0.'
key.move.distance:
  de: Verfahrweg
  en: Distance
  fr: Course
help.move.distance:
  de: 'Der Weg einer Linearachse, mit Vorzeichen: positiv aufwärts oder vorwärts, negativ zurück.'
  en: 'The distance of a linear axis, with its sign: positive uphill or forwards, negative back.'
  fr: 'La course d’un axe linéaire, avec son signe : positive vers le haut ou l’avant, négative au retour.'
key.move.angle:
  de: Drehwinkel
  en: Angle of the move
  fr: Angle de rotation
help.move.angle:
  de: 'Der Winkel einer Drehachse, mit Vorzeichen: negativ zurück. Auf waagerechter Welle hebt ein positiver Winkel Massen, die bei 0° stehen.'
  en: 'The angle of a rotary axis, with its sign: negative back. On a horizontal shaft, a positive angle lifts masses that stand at 0°.'
  fr: 'L’angle d’un axe rotatif, avec son signe : négatif au retour. Sur un arbre horizontal, un angle positif soulève les masses placées à 0°.'
key.move.time:
  de: Fahrzeit
  en: Time of the move
  fr: Durée de la course
help.move.time:
  de: Die Dauer der ganzen Bewegung mit beiden Rampen, ohne die Pause. Entweder sie oder die Sollgeschwindigkeit angeben.
  en: The time for the whole move with both ramps, without its pause. Give either this or the set speed.
  fr: La durée de tout le déplacement, rampes comprises, sans la pause. Indiquer soit celle-ci, soit la vitesse de consigne.
key.move.accelerate:
  de: Beschleunigungszeit
  en: Time to accelerate
  fr: Temps d’accélération
help.move.accelerate:
  de: 'Nur mit einer Fahrzeit und ohne Bewegungsgesetz. Leer: ein Drittel der Fahrzeit.'
  en: 'Only with a time of the move, and without a motion law. Empty: a third of that time.'
  fr: 'Seulement avec une durée de la course et sans loi de mouvement. Vide : un tiers de cette durée.'
key.move.decelerate:
  de: Bremszeit
  en: Time to decelerate
  fr: Temps de freinage
help.move.decelerate:
  de: 'Nur mit einer Fahrzeit und ohne Bewegungsgesetz. Leer: wie die Beschleunigungszeit.'
  en: 'Only with a time of the move, and without a motion law. Empty: the same as the time to accelerate.'
  fr: 'Seulement avec une durée de la course et sans loi de mouvement. Vide : égal au temps d’accélération.'
key.move.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.move.law:
  de: 'Nur mit einer Fahrzeit, statt der Rampenzeiten. Leer: ein Trapezprofil mit gleichmäßigen Rampen.'
  en: 'Only with a time of the move, in place of the ramp times. Empty: a trapezoid profile with even ramps.'
  fr: 'Seulement avec une durée de la course, à la place des temps de rampe. Vide : un profil trapézoïdal à rampes linéaires.'
key.move.speed:
  de: Sollgeschwindigkeit
  en: Set speed
  fr: Vitesse de consigne
help.move.speed:
  de: Statt der Fahrzeit, zusammen mit der Beschleunigung; ohne Vorzeichen, bei einer Drehachse deren Drehzahl. Auf zu kurzem Weg wird sie nicht erreicht.
  en: In place of the time, together with the acceleration; without a sign, and for a rotary axis its speed of rotation. Too short a move does not reach it.
  fr: À la place de la durée, avec l’accélération ; sans signe, et pour un axe rotatif sa vitesse de rotation. Une course trop courte ne l’atteint pas.
key.move.acceleration:
  de: Beschleunigung
  en: Acceleration
  fr: Accélération
help.move.acceleration:
  de: 'Nur mit einer Sollgeschwindigkeit, und dann nötig: etwa in m/s², bei einer Drehachse in rad/s², deg/s² oder rpm/s.'
  en: 'Only with a set speed, and then required: such as in m/s², or for a rotary axis in rad/s², deg/s² or rpm/s.'
  fr: 'Seulement avec une vitesse de consigne, et alors requise : par exemple en m/s², ou pour un axe rotatif en rad/s², deg/s² ou rpm/s.'
key.move.deceleration:
  de: Verzögerung
  en: Deceleration
  fr: Décélération
help.move.deceleration:
  de: 'Nur mit einer Sollgeschwindigkeit, ohne Vorzeichen. Leer: wie die Beschleunigung.'
  en: 'Only with a set speed, and without a sign. Empty: the same as the acceleration.'
  fr: 'Seulement avec une vitesse de consigne, sans signe. Vide : égale à l’accélération.'
key.move.force:
  de: Prozesskraft
  en: Process force
  fr: Effort de travail
help.move.force:
  de: 'Bei einer Linearachse: eine Kraft gegen die Fahrtrichtung während der ganzen Bewegung, ohne Vorzeichen. Leer: 0.'
  en: 'On a linear axis: a force against the travel throughout the move, without a sign. Empty: 0.'
  fr: 'Sur un axe linéaire : un effort opposé au sens de marche pendant tout le déplacement, sans signe. Vide : 0.'
key.move.torque:
  de: Prozessmoment
  en: Process torque
  fr: Couple de travail
help.move.torque:
  de: 'Bei einer Drehachse: ein Moment gegen die Drehrichtung während der ganzen Bewegung, ohne Vorzeichen. Leer: 0.'
  en: 'On a rotary axis: a torque against the turning throughout the move, without a sign. Empty: 0.'
  fr: 'Sur un axe rotatif : un couple opposé à la rotation pendant tout le déplacement, sans signe. Vide : 0.'
key.move.payload:
  de: Nutzlast
  en: Payload
  fr: Charge utile
help.move.payload:
  de: 'Eine Masse, die nur während dieser Bewegung und ihrer Pause getragen wird. Leer: keine.'
  en: 'A mass that is carried only through this move and its pause. Empty: none.'
  fr: 'Une masse portée seulement pendant ce déplacement et sa pause. Vide : aucune.'
key.move.pause:
  de: Pausenzeit
  en: Pause
  fr: Temps de pause
help.move.pause:
  de: 'Der Stillstand nach dieser Bewegung. Leer: keine Pause.'
  en: 'The time at rest after this move. Empty: no pause.'
  fr: 'L’arrêt après ce déplacement. Vide : pas de pause.'
key.move.hold:
  de: Prozesslast in der Pause
  en: Process load in the pause
  fr: Charge de travail en pause
help.move.hold:
  de: 'Eine Kraft, bei einer Drehachse ein Moment, wogegen der Motor in der Pause hält; ohne Vorzeichen und ohne das Gewicht, das hinzugerechnet wird. Leer: 0.'
  en: 'A force, or for a rotary axis a torque, that the motor holds against in the pause; without a sign, and without the weight, which is added. Empty: 0.'
  fr: 'Un effort, ou un couple pour un axe rotatif, auquel le moteur résiste pendant la pause ; sans signe et sans le poids, qui s’y ajoute. Vide : 0.'
key.trace.file:
  de: Datei
  en: File
  fr: Fichier
help.trace.file:
  de: Eine CSV- oder XLSX-Datei mit mindestens einem ganzen Zyklus. Der Zyklus endet mit derselben Drehzahl, mit der er beginnt.
  en: A CSV or XLSX file with at least one whole cycle. The cycle ends at the speed that it begins with.
  fr: Un fichier CSV ou XLSX contenant au moins un cycle entier. Le cycle finit à la vitesse à laquelle il commence.
key.trace.sheet:
  de: Tabellenblatt
  en: Sheet
  fr: Feuille
help.trace.sheet:
  de: Der Name des Blatts mit der Aufzeichnung, falls die XLSX-Datei mehrere hat.
  en: The name of the sheet with the trace, if the XLSX file has several.
  fr: Le nom de la feuille contenant l’enregistrement, si le fichier XLSX en a plusieurs.
key.trace.encoding:
  de: Zeichenkodierung
  en: Character encoding
  fr: Codage des caractères
help.trace.encoding:
  de: Nur nötig, wenn Umlaute oder Akzente aus einer CSV-Datei falsch erscheinen, etwa windows-1250.
  en: Needed only if accented letters from a CSV file come out wrong, such as windows-1250.
  fr: Utile seulement si les accents d’un fichier CSV s’affichent mal, par exemple windows-1250.
key.trace.time:
  de: Spalte der Zeit
  en: Column of the time
  fr: Colonne du temps
help.trace.time:
  de: Die Überschrift der Spalte mit Zeiten, Uhrzeiten oder Zeitstempeln; sie müssen steigen. Entfällt mit einer Abtastzeit und bei einem Export aus TwinCAT Scope.
  en: The heading of the column of times, times of day or time stamps; they must rise. Not needed with a sampling period or for an export of TwinCAT Scope.
  fr: L’en-tête de la colonne des temps, heures ou horodatages ; ils doivent croître. Inutile avec une période d’échantillonnage ou pour un export de TwinCAT Scope.
key.trace.period:
  de: Abtastzeit
  en: Sampling period
  fr: Période d’échantillonnage
help.trace.period:
  de: Die Zeit zwischen zwei Abtastwerten, wenn die Datei keine Spalte der Zeit hat.
  en: The time between two samples, if the file has no column of times.
  fr: Le temps entre deux échantillons, si le fichier n’a pas de colonne du temps.
key.trace.speed:
  de: Spalte der Drehzahl
  en: Column of the speed
  fr: Colonne de la vitesse
help.trace.speed:
  de: Die Überschrift der Spalte mit der Drehzahl am Getriebeabtrieb. Stammt sie vom Motor, auch „Am Motor gemessen“ ausfüllen.
  en: The heading of the column with the speed at the gearbox output. If it is the motor’s, also fill in “Measured at the motor”.
  fr: L’en-tête de la colonne de la vitesse en sortie du réducteur. Si c’est celle du moteur, remplir aussi « Mesuré au moteur ».
key.trace.torque:
  de: Spalte des Moments
  en: Column of the torque
  fr: Colonne du couple
help.trace.torque:
  de: Die Überschrift der Spalte mit dem Moment am Getriebeabtrieb. Es ist positiv, wenn es vorwärts beschleunigt.
  en: The heading of the column with the torque at the gearbox output. It is positive when it accelerates forwards.
  fr: L’en-tête de la colonne du couple en sortie du réducteur. Il est positif quand il accélère vers l’avant.
key.trace.radial_force:
  de: Spalte der Radialkraft
  en: Column of radial force
  fr: Colonne de l’effort radial
help.trace.radial_force:
  de: Die Überschrift der Spalte mit der Kraft quer zur Abtriebswelle, falls aufgezeichnet. Nicht, wenn die Mechanik eigene Lager hat.
  en: The heading of the column with the force across the output shaft, if it was recorded. Not if the mechanism has its own bearings.
  fr: L’en-tête de la colonne de l’effort perpendiculaire à l’arbre de sortie, s’il est enregistré. Pas si le mécanisme a ses propres paliers.
key.trace.axial_force:
  de: Spalte der Axialkraft
  en: Column of axial force
  fr: Colonne de l’effort axial
help.trace.axial_force:
  de: Die Überschrift der Spalte mit der Kraft längs der Abtriebswelle, falls aufgezeichnet. Nicht, wenn die Mechanik eigene Lager hat.
  en: The heading of the column with the force along the output shaft, if it was recorded. Not if the mechanism has its own bearings.
  fr: L’en-tête de la colonne de l’effort selon l’arbre de sortie, s’il est enregistré. Pas si le mécanisme a ses propres paliers.
key.trace.inertia:
  de: Trägheit der Last
  en: Inertia of the load
  fr: Inertie de la charge
help.trace.inertia:
  de: Das Massenträgheitsmoment der Last, bezogen auf den Getriebeabtrieb, ohne Getriebe und Motor.
  en: The load’s inertia, referred to the gearbox output, without gearbox and motor.
  fr: L’inertie de la charge, ramenée à la sortie du réducteur, sans réducteur ni moteur.
key.trace.weight:
  de: Größtes Gewichtsmoment
  en: Largest weight torque
  fr: Plus grand couple du poids
help.trace.weight:
  de: 'Was die Bremse am Getriebeabtrieb halten muss; 0 Nm bei einer waagerechten Achse. Leer: Es wird aus der Aufzeichnung geschätzt.'
  en: 'What the brake must hold at the gearbox output; 0 Nm for a level axis. Empty: it is estimated from the trace.'
  fr: 'Ce que le frein doit tenir en sortie du réducteur ; 0 Nm pour un axe horizontal. Vide : il est estimé d’après l’enregistrement.'
key.trace.start:
  de: Beginn des Zyklus
  en: Start of the cycle
  fr: Début du cycle
help.trace.start:
  de: 'Die Zeit in der Datei, zu der der Zyklus beginnt; bei Uhrzeiten und Zeitstempeln ab dem ersten Abtastwert gezählt. Leer: der erste Abtastwert.'
  en: 'The time in the file at which the cycle begins; times of day and time stamps count from the first sample. Empty: the first sample.'
  fr: 'Le temps du fichier auquel le cycle commence ; heures et horodatages comptent depuis le premier échantillon. Vide : le premier échantillon.'
key.trace.end:
  de: Ende des Zyklus
  en: End of the cycle
  fr: Fin du cycle
help.trace.end:
  de: 'Die Zeit, zu der der nächste Zyklus beginnt, also nach der Pause. Leer: der letzte Abtastwert.'
  en: 'The time at which the next cycle begins, so after the pause. Empty: the last sample.'
  fr: 'Le temps auquel le cycle suivant commence, donc après la pause. Vide : le dernier échantillon.'
key.trace.at_motor:
  de: Am Motor gemessen
  en: Measured at the motor
  fr: Mesuré au moteur
help.trace.at_motor:
  de: 'Drehzahl und Moment stammen vom Motor und werden auf den Abtrieb umgerechnet. Die Verluste des vorhandenen Getriebes bleiben in der Last. Leer: Sie gelten am Abtrieb.'
  en: 'Speed and torque are the motor’s, and are converted to the output. The present gear’s losses stay in the load. Empty: they are the output’s.'
  fr: 'Vitesse et couple sont ceux du moteur et sont ramenés à la sortie. Les pertes du réducteur actuel restent dans la charge. Vide : ce sont ceux de la sortie.'
key.trace.scaled:
  de: Werte sind skaliert
  en: Values are scaled
  fr: Valeurs mises à l’échelle
help.trace.scaled:
  de: 'Nur für TwinCAT Scope, wenn ein Kanal einen Faktor oder Offset hat. Ja: Der Export hat sie schon angewendet. Nein: Er enthält Rohwerte.'
  en: 'Only for TwinCAT Scope, if a channel has a factor or an offset. Yes: the export has already applied them. No: it holds raw values.'
  fr: 'Seulement pour TwinCAT Scope, si une voie a un facteur ou un décalage. Oui : l’export les a déjà appliqués. Non : il contient des valeurs brutes.'
key.trace.rest:
  de: Schwelle des Stillstands
  en: Threshold of rest
  fr: Seuil d’arrêt
help.trace.rest:
  de: 'Unter dieser Drehzahl am Abtrieb gilt die Achse als stehend. Leer: 1 % der größten Drehzahl, bei Rauschen oder Offset mehr.'
  en: 'Below this output speed the axis counts as at rest. Empty: 1 % of the peak speed, or more with noise or an offset.'
  fr: 'Sous cette vitesse de sortie, l’axe est considéré à l’arrêt. Vide : 1 % de la vitesse maximale, ou plus en cas de bruit ou de décalage.'
key.trace.smooth:
  de: Glättung der Drehzahl
  en: Smoothing of the speed
  fr: Lissage de la vitesse
help.trace.smooth:
  de: 'Die Zeit, über die eine verrauschte Drehzahl gleitend gemittelt wird, höchstens ein Drittel der kürzesten Rampe; Momente werden nie geglättet. Leer: keine Glättung.'
  en: 'The time over which a noisy speed is averaged, at most a third of the shortest ramp; torques are never smoothed. Empty: no smoothing.'
  fr: 'La durée de la moyenne glissante d’une vitesse bruitée, au plus un tiers de la rampe la plus courte ; les couples ne sont jamais lissés. Vide : pas de lissage.'
key.trace.trust_sign:
  de: Vorzeichen bestätigt
  en: Sign confirmed
  fr: Signe confirmé
help.trace.trust_sign:
  de: 'Ja nur, wenn das Moment wirklich gegen die Beschleunigung läuft, wie bei einer Feder. Leer: Ein solcher Verlauf wird als vertauschtes Vorzeichen abgewiesen.'
  en: 'Yes only if the torque really runs against the acceleration, as a spring’s does. Empty: such a torque is refused as a reversed sign.'
  fr: 'Oui seulement si le couple s’oppose vraiment à l’accélération, comme avec un ressort. Vide : un tel couple est refusé comme une erreur de signe.'
key.trace_at_motor.ratio:
  de: Vorhandene Übersetzung
  en: Present ratio
  fr: Rapport actuel
help.trace_at_motor.ratio:
  de: Die Übersetzung des Getriebes, mit dem gemessen wurde.
  en: The ratio of the gear that the recording was made with.
  fr: Le rapport du réducteur avec lequel la mesure a été faite.
key.trace_at_motor.inertia:
  de: Trägheit an der Motorwelle
  en: Inertia on the motor shaft
  fr: Inertie sur l’arbre moteur
help.trace_at_motor.inertia:
  de: 'Rotor, Bremse und Getriebe des vorhandenen Antriebs. Ihr Beschleunigungsmoment wird abgezogen. Leer: Es bleibt in der Last.'
  en: 'Rotor, brake and gear of the present drive. The torque that accelerates them is taken off. Empty: it stays in the load.'
  fr: 'Rotor, frein et réducteur de l’entraînement actuel. Le couple qui les accélère est déduit. Vide : il reste dans la charge.'
key.channel_entry.from:
  de: Spaltenüberschrift
  en: Column heading
  fr: En-tête de colonne
help.channel_entry.from:
  de: Die Überschrift, wie sie in der Datei steht.
  en: The heading as it stands in the file.
  fr: L’en-tête tel qu’il figure dans le fichier.
key.channel.unit:
  de: Einheit
  en: Unit
  fr: Unité
help.channel.unit:
  de: Die Einheit der Zahlen in dieser Spalte, falls die Datei sie nicht nennt.
  en: The unit of the column’s numbers, if the file does not say it.
  fr: L’unité des nombres de cette colonne, si le fichier ne l’indique pas.
key.channel.factor:
  de: Faktor
  en: Factor
  fr: Facteur
help.channel.factor:
  de: 'Was eine 1 in der Datei in der angegebenen Einheit wert ist: bei einem Strom die Drehmomentkonstante, bei Prozent ein Hundertstel des Bezugsmoments. Leer: 1.'
  en: 'What 1 in the file is worth in the given unit: for a current the torque constant, for a percentage a hundredth of the reference torque. Empty: 1.'
  fr: 'Ce que vaut 1 du fichier dans l’unité indiquée : pour un courant la constante de couple, pour un pourcentage un centième du couple de référence. Vide : 1.'
key.channel.column:
  de: Nummer der Spalte
  en: Number of the column
  fr: Numéro de la colonne
help.channel.column:
  de: Ab 1 gezählt, anstelle der Überschrift, etwa wenn die Datei keine hat.
  en: Counted from 1, in place of the heading, such as when the file has none.
  fr: Compté à partir de 1, à la place de l’en-tête, par exemple si le fichier n’en a pas.
key.channel.reversed:
  de: Vorzeichen umkehren
  en: Reverse the sign
  fr: Inverser le signe
help.channel.reversed:
  de: 'Ja, wenn die Spalte in der Gegenrichtung zählt. Leer: nein.'
  en: 'Yes if the column counts in the opposite direction. Empty: no.'
  fr: 'Oui si la colonne est comptée en sens inverse. Vide : non.'
key.axis_bearing.radial_offset:
  de: Abstand der Radialkraft
  en: Radial force offset
  fr: Distance de l’effort radial
help.axis_bearing.radial_offset:
  de: Der Abstand $x_2$ von der Schulter der Abtriebswelle bis zur Radialkraft, etwa bis zur Mitte von Riemenscheibe oder Ritzel.
  en: The distance $x_2$ from the output shaft’s shoulder to the radial force, such as to the middle of the pulley or pinion.
  fr: La distance $x_2$ entre l’épaulement de l’arbre de sortie et l’effort radial, par exemple le milieu de la poulie ou du pignon.
key.axis_bearing.axial_offset:
  de: Hebelarm der Axialkraft
  en: Lever of the axial force
  fr: Levier de l’effort axial
help.axis_bearing.axial_offset:
  de: 'Der Abstand $y_2$ der Axialkraft von der Wellenachse. Leer: bei einem Ritzel auf dem Getriebe dessen Radius, bei einer senkrechten Drehachse auf ihm aus der Unwucht, sonst 0.'
  en: 'The distance $y_2$ of the axial force from the shaft’s axis. Empty: for a pinion on the gearbox its radius, for a vertical rotary axis on it from the unbalance, and otherwise 0.'
  fr: 'La distance $y_2$ entre l’effort axial et l’axe de l’arbre. Vide : le rayon d’un pignon monté sur le réducteur, d’après le balourd pour un axe rotatif vertical qu’il porte, sinon 0.'
key.axis_bearing.radial_force:
  de: Zusätzliche Radialkraft
  en: Further radial force
  fr: Effort radial ajouté
help.axis_bearing.radial_force:
  de: Sie kommt zu der Kraft hinzu, die aus Mechanik oder Aufzeichnung folgt. Bei einem Vorgelege oder einer Aufzeichnung ohne diese Spalte ist hier die ganze Radialkraft anzugeben.
  en: It adds to the force that follows from the mechanism or trace. With a stage, or a trace without such a column, the whole radial force must be given here.
  fr: Il s’ajoute à l’effort déduit du mécanisme ou de l’enregistrement. Avec un étage, ou un enregistrement sans cette colonne, tout l’effort radial est à indiquer ici.
key.axis_bearing.axial_force:
  de: Zusätzliche Axialkraft
  en: Further axial force
  fr: Effort axial ajouté
help.axis_bearing.axial_force:
  de: 'Sie kommt zu der Kraft hinzu, die aus Mechanik oder Aufzeichnung folgt; bei einem Vorgelege wird keine abgeleitet. Leer: 0.'
  en: 'It adds to the force that follows from the mechanism or trace; with a stage none is derived. Empty: 0.'
  fr: 'Il s’ajoute à l’effort déduit du mécanisme ou de l’enregistrement ; avec un étage, aucun n’est déduit. Vide : 0.'
key.priced_gearbox.price:
  de: Preis
  en: Price
  fr: Prix
help.priced_gearbox.price:
  de: Haben alle Getriebe und Motoren zur Wahl einen Preis in derselben Währung, ordnet die Auswahl nach dem Preis statt nach der Größe.
  en: If all gearboxes and motors to choose from have a price in one currency, selection orders them by price, not by size.
  fr: Si tous les réducteurs et moteurs candidats ont un prix dans la même devise, la sélection les classe par prix et non par taille.
key.servo_motor.series:
  de: Baureihe
  en: Series
  fr: Série
help.servo_motor.series:
  de: Die Baureihe dieses Motors. Auf eine Baureihe lässt sich die Auswahl beschränken.
  en: This motor’s series. Selection can be limited to one series.
  fr: La série de ce moteur. La sélection peut être limitée à une série.
key.servo_motor.standstill_torque:
  de: Stillstandsmoment
  en: Standstill torque
  fr: Couple à l’arrêt
help.servo_motor.standstill_torque:
  de: 'Das Dauermoment im Stillstand. Leer: das Nennmoment.'
  en: 'The continuous torque at rest. Empty: the rated torque.'
  fr: 'Le couple continu à l’arrêt. Vide : le couple nominal.'
key.servo_motor.rated_torque:
  de: Nennmoment
  en: Rated torque
  fr: Couple nominal
help.servo_motor.rated_torque:
  de: Das Dauermoment bei Nenndrehzahl.
  fr: Le couple continu à la vitesse nominale.
key.servo_motor.rated_speed:
  de: Nenndrehzahl
  en: Rated speed
  fr: Vitesse nominale
help.servo_motor.rated_speed:
  de: Die Drehzahl, für die das Nennmoment gilt. Darüber lässt sich der Motor nur mit seinen Kennlinien prüfen.
  en: The speed that the rated torque is for. Above it the motor can be checked only with its curves.
  fr: La vitesse pour laquelle vaut le couple nominal. Au-delà, le moteur ne peut être vérifié qu’avec ses courbes.
key.servo_motor.peak_torque:
  de: Spitzenmoment
  en: Peak torque
  fr: Couple crête
help.servo_motor.peak_torque:
  de: Das größte Moment, das der Motor kurzzeitig abgibt.
  en: The highest torque that the motor gives for a short time.
  fr: Le couple maximal que le moteur fournit brièvement.
key.servo_motor.corner_speed:
  de: Eckdrehzahl
  en: Corner speed
  fr: Vitesse de coude
help.servo_motor.corner_speed:
  de: 'Die Drehzahl, bis zu der der Motor sein Spitzenmoment abgibt; von dort fällt die Grenze geradlinig zum Nennpunkt. Leer: 0, auf der sicheren Seite.'
  en: 'The speed up to which the motor gives its peak torque; from there the limit falls in a line to the rated point. Empty: 0, which is on the safe side.'
  fr: 'La vitesse jusqu’à laquelle le moteur fournit son couple crête ; la limite descend ensuite en ligne droite jusqu’au point nominal. Vide : 0, du côté de la sécurité.'
key.servo_motor.corner_basis:
  de: Herkunft der Eckdrehzahl
  en: Basis of the corner speed
  fr: Origine du coude
help.servo_motor.corner_basis:
  de: Ob die Eckdrehzahl vom Hersteller stammt. Eine Schätzung wird auf der ersten Seite vermerkt.
  en: Whether the corner speed is the maker’s. Page one says so if it is an estimate.
  fr: Indique si la vitesse de coude vient du fabricant. Une estimation est signalée en première page.
key.servo_motor.max_speed:
  de: Höchstdrehzahl
  en: Highest speed
  fr: Vitesse maximale
help.servo_motor.max_speed:
  de: Die höchste zulässige Drehzahl des Motors.
  en: The motor’s highest allowed speed.
  fr: La vitesse maximale admissible du moteur.
key.servo_motor.inertia:
  de: Rotorträgheit
  en: Rotor inertia
  fr: Inertie du rotor
help.servo_motor.inertia:
  de: Das Massenträgheitsmoment des Motors ohne Bremse.
  en: The motor’s moment of inertia without a brake.
  fr: Le moment d’inertie du moteur sans frein.
key.servo_motor.inertia_with_brake:
  de: Trägheit mit Bremse
  en: Inertia with brake
  fr: Inertie avec frein
help.servo_motor.inertia_with_brake:
  de: 'Rotor und Bremse zusammen; gilt, wenn die Haltebremse im Motor sitzt. Leer: die Rotorträgheit, mit einem Hinweis im Bericht.'
  en: 'Rotor and brake together; it counts if the holding brake is in the motor. Empty: the rotor inertia, and the report says so.'
  fr: 'Rotor et frein ensemble ; elle compte si le frein de maintien est au moteur. Vide : l’inertie du rotor, ce que le rapport signale.'
key.servo_motor.brake_torque:
  de: Haltemoment der Bremse
  en: Brake holding torque
  fr: Couple du frein
help.servo_motor.brake_torque:
  de: Das Haltemoment der Motorbremse laut Datenblatt. Ohne es lassen sich Bremse und Not-Halt nicht prüfen.
  en: The holding torque of the motor’s brake, from the data sheet. Without it the brake and the emergency stop cannot be checked.
  fr: Le couple de maintien du frein du moteur, d’après sa fiche. Sans lui, le frein et l’arrêt d’urgence ne peuvent pas être vérifiés.
key.servo_motor.brake_dynamic_torque:
  de: Dynamisches Bremsmoment
  en: Dynamic braking torque
  fr: Couple de freinage dynamique
help.servo_motor.brake_dynamic_torque:
  de: 'Das Moment der rutschenden Bremse. Es muss eine sinkende Last anhalten. Leer: 45 % des Haltemoments, geschätzt.'
  en: 'The torque of the slipping brake. It has to stop a load on its way down. Empty: 45 % of the holding torque, as
    an estimate.'
  fr: 'Le couple du frein qui glisse. Il doit arrêter une charge en descente. Vide : 45 % du couple de maintien, par estimation.'
key.servo_motor.brake_energy:
  de: Zulässige Reibarbeit
  en: Allowed braking energy
  fr: Énergie de freinage admissible
help.servo_motor.brake_energy:
  de: 'Die Energie, die die Bremse bei einem Not-Halt aufnehmen darf. Leer: nicht geprüft.'
  en: 'The energy that the brake may take in one emergency stop. Empty: not checked.'
  fr: 'L’énergie que le frein peut absorber lors d’un arrêt d’urgence. Vide : non vérifiée.'
key.servo_motor.brake_delay:
  de: Schließzeit der Bremse
  en: Closing time of the brake
  fr: Temps de fermeture du frein
help.servo_motor.brake_delay:
  de: 'So lange fällt die Last, bevor die Bremse greift. Leer: 0,1 s.'
  en: 'The load falls for so long before the brake grips. Empty: 0.1 s.'
  fr: 'La charge tombe pendant ce temps avant que le frein agisse. Vide : 0,1 s.'
key.servo_motor.standstill_current:
  de: Stillstandsstrom
  en: Standstill current
  fr: Courant à l’arrêt
help.servo_motor.standstill_current:
  de: Der Effektivstrom beim Stillstandsmoment.
  fr: Le courant efficace au couple à l’arrêt.
key.servo_motor.rated_current:
  de: Nennstrom
  en: Rated current
  fr: Courant nominal
help.servo_motor.rated_current:
  de: Der Effektivstrom im Nennpunkt.
  fr: Le courant efficace au point nominal.
key.servo_motor.peak_current:
  de: Spitzenstrom
  en: Peak current
  fr: Courant de pointe
help.servo_motor.peak_current:
  de: Der Effektivstrom beim Spitzenmoment.
  fr: Le courant efficace au couple de pointe.
key.servo_motor.shaft:
  de: Wellendurchmesser
  en: Shaft diameter
  fr: Diamètre de l’arbre
help.servo_motor.shaft:
  de: 'Der Durchmesser der Motorwelle. Leer: Ob sie in die Klemmnabe des Getriebes passt, wird nicht geprüft.'
  en: 'The diameter of the motor’s shaft. Empty: whether it fits the gearbox’s clamping hub is not checked.'
  fr: 'Le diamètre de l’arbre moteur. Vide : son montage dans le moyeu de serrage du réducteur n’est pas vérifié.'
key.servo_motor.thermal_time_constant:
  de: Thermische Zeitkonstante
  en: Thermal time constant
  fr: Constante thermique
help.servo_motor.thermal_time_constant:
  de: 'Die thermische Zeitkonstante des Motors laut Datenblatt. Leer: Bei Zyklen über 60 s wird die Erwärmung mit dem größten Moment statt mit dem Effektivmoment gerechnet.'
  en: 'The motor’s thermal time constant, from the data sheet. Empty: in cycles of over 60 s, heating is calculated with the highest torque, not the RMS torque.'
  fr: 'La constante de temps thermique du moteur, d’après sa fiche. Vide : pour un cycle de plus de 60 s, l’échauffement est calculé avec le couple maximal et non le couple efficace.'
key.servo_motor.price:
  de: Preis
  en: Price
  fr: Prix
help.servo_motor.price:
  de: Haben alle Getriebe und Motoren zur Wahl einen Preis in derselben Währung, ordnet die Auswahl nach dem Preis statt nach der Größe.
  en: If all gearboxes and motors to choose from have a price in one currency, selection orders them by price, not by size.
  fr: Si tous les réducteurs et moteurs candidats ont un prix dans la même devise, la sélection les classe par prix et non par taille.
key.servo_motor.peak_curve:
  de: Kennlinie Spitzenmoment
  en: Peak torque curve
  fr: Courbe du couple crête
help.servo_motor.peak_curve:
  de: 'Mindestens zwei Punkte der Herstellerkennlinie, mit steigender Drehzahl; jenseits des letzten bleibt der Nachweis offen. Leer: eine Gerade vom Spitzenmoment bei der Eckdrehzahl zum Nennpunkt.'
  en: 'At least two points of the maker’s curve, with rising speeds; beyond the last the check is incomplete. Empty: a straight line from the peak torque at the corner speed to the rated point.'
  fr: 'Au moins deux points de la courbe du fabricant, à vitesse croissante ; au-delà du dernier, la vérification reste incomplète. Vide : une droite du couple crête à la vitesse de coude jusqu’au point nominal.'
key.servo_motor.continuous_curve:
  de: Kennlinie Dauermoment
  en: Continuous torque curve
  fr: Courbe du couple continu
help.servo_motor.continuous_curve:
  de: 'Mindestens zwei Punkte der S1-Kennlinie des Herstellers, mit steigender Drehzahl; jenseits des letzten bleibt der Nachweis offen. Leer: eine Gerade vom Stillstandsmoment zum Nennpunkt.'
  en: 'At least two points of the maker’s S1 curve, with rising speeds; beyond the last the check is incomplete. Empty: a straight line from the standstill torque to the rated point.'
  fr: 'Au moins deux points de la courbe S1 du fabricant, à vitesse croissante ; au-delà du dernier, la vérification reste incomplète. Vide : une droite du couple à l’arrêt jusqu’au point nominal.'
key.curve_point.speed:
  de: Drehzahl
  en: Speed
  fr: Vitesse
help.curve_point.speed:
  de: Die Motordrehzahl dieses Punkts, höher als die des vorigen.
  en: The motor’s speed at this point, higher than at the one before.
  fr: La vitesse du moteur en ce point, supérieure à celle du précédent.
key.curve_point.torque:
  de: Moment
  en: Torque
  fr: Couple
help.curve_point.torque:
  de: Das Motormoment bei dieser Drehzahl.
  fr: Le couple du moteur à cette vitesse.
otherwise.servo_axis.bearing:
  de: "Oder: Die Kräfte wirken auf das Getriebe"
  en: "Or: the forces act on the gearbox"
  fr: "Ou : les efforts s’exercent sur le réducteur"
about.servo-axis:
  de: Riemen, Zahnstange, Spindel oder Drehachse
  en: A belt, rack, screw or rotary axis
  fr: Courroie, crémaillère, vis ou axe rotatif
