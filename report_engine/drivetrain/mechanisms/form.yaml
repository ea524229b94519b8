# What the app's form says of these keys.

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
  de: Alles, was geradlinig mitfährt, ohne Nutzlast und Gegengewicht. Bei einem Förderer das Fördergut, ohne Gurt oder Kette.
  en: All that travels in a line, without the payload and the counterweight. On a conveyor it is the goods, without the belt or chain.
  fr: Tout ce qui se déplace en ligne droite, sans la charge utile ni le contrepoids. Pour un convoyeur, les produits, sans la bande ni la chaîne.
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
  de: Die Reibungszahl $μ$ der Führung. Sie wirkt nur mit dem Gewichtsanteil quer zur Führung, bei 90° also nicht; dort die konstante Reibung angeben. Bei einem Fahrwerk der Fahrwiderstand geteilt durch das Gewicht.
  en: The guide’s coefficient $μ$. It acts only with the part of the weight across the guide, so not at 90°; there, give the constant friction. On wheels it is the travel resistance over the weight.
  fr: Le coefficient $μ$ du guidage. Il n’agit qu’avec la part du poids normale au guidage, donc pas à 90° ; indiquer alors le frottement constant. Sur roues, c’est la résistance au roulement divisée par le poids.
key.mechanism.diameter:
  de: Wirkdurchmesser
  en: Pitch diameter
  fr: Diamètre primitif
help.mechanism.diameter:
  de: Der Wirkdurchmesser des treibenden Teils, also von Riemenscheibe, Ritzel, Kettenrad, Trommel oder Laufrad; bei einer Seiltrommel bis zur Mitte der obersten Seillage.
  en: The pitch diameter of the driving pulley, pinion, sprocket, drum or wheel; on a rope drum, to the middle of the outermost layer.
  fr: Le diamètre primitif de la poulie, du pignon, du tambour ou de la roue qui entraîne ; pour un tambour à câble, au milieu de la dernière couche.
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
  de: 'Der Wirkungsgrad der Mechanik ohne Getriebe und Vorgelege; bei Spindel und Hubwerk nötig. Leer: 0,95 für Riemen, Zahnstange und Fahrwerk, 0,9 für einen Förderer, 1 für eine Drehachse.'
  en: 'The efficiency of the mechanism, without gearbox and stage; required for a screw and a hoist. Empty: 0.95 for belt, rack and wheels, 0.9 for a conveyor, 1 for a rotary axis.'
  fr: 'Le rendement du mécanisme, sans réducteur ni étage ; requis pour une vis et un levage. Vide : 0,95 pour courroie, crémaillère et roues, 0,9 pour un convoyeur, 1 pour un axe rotatif.'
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
key.mechanism.belt_mass:
  de: Masse von Gurt oder Kette
  en: Mass of belt or chain
  fr: Masse de la bande ou chaîne
help.mechanism.belt_mass:
  de: 'Der ganze umlaufende Gurt oder die Kette. Sie wird beschleunigt und reibt wie das Fördergut, wird aber nicht gehoben. Leer: 0.'
  en: 'The whole endless belt or chain. It accelerates and rubs like the goods, but is not lifted. Empty: 0.'
  fr: 'Toute la bande ou la chaîne sans fin. Elle est accélérée et frotte comme les produits, mais n’est pas levée. Vide : 0.'
key.mechanism.reeving:
  de: Einscherung
  en: Reeving
  fr: Mouflage
help.mechanism.reeving:
  de: 'So viele Meter Seil wickelt die Trommel je Meter Hub auf: 2 bei einer losen Rolle. Leer: 1.'
  en: 'The drum winds so many metres of rope for each metre of lift: 2 with one moving sheave. Empty: 1.'
  fr: 'Le tambour enroule autant de mètres de câble par mètre de levage : 2 avec une poulie mobile. Vide : 1.'
key.mechanism.adhesion:
  de: Haftbeiwert
  en: Adhesion
  fr: Coefficient d’adhérence
help.mechanism.adhesion:
  de: Die Haftreibungszahl zwischen Treibrad und Bahn, etwa 0,15 für Stahl auf Stahl. Ein kleiner Wert liegt auf der sicheren Seite.
  en: The coefficient of static friction between driven wheel and track, such as 0.15 for steel on steel. A low value is on the safe side.
  fr: Le coefficient d’adhérence entre roue motrice et voie, par exemple 0,15 pour acier sur acier. Une valeur faible est du côté de la sécurité.
key.mechanism.driven_share:
  de: Gewicht auf Treibrädern
  en: Weight on driven wheels
  fr: Poids sur les roues motrices
help.mechanism.driven_share:
  de: 'Der Anteil des Gewichts, den die angetriebenen Räder tragen, bei der ungünstigsten Laststellung. Leer: 0,5.'
  en: 'The share of the weight that the driven wheels carry, with the load in its worst place. Empty: 0.5.'
  fr: 'La part du poids portée par les roues motrices, la charge étant au plus défavorable. Vide : 0,5.'
key.mechanism.bodies:
  de: Drehteile
  en: Turning bodies
  fr: Corps tournants
help.mechanism.bodies:
  de: Alles, was sich dreht, auch Riemenscheibe, Ritzel, Trommel, Räder, Spindel oder Tisch selbst; bei Spindel und Drehachse nötig. Bei Zylinder, Stab und Quader entweder Masse, Werkstoff oder Dichte angeben; eine Zwischenübersetzung gibt es hier nicht, dafür das Vorgelege.
  en: All that turns, including the pulley, pinion, drum, wheels, screw or table itself; required for a screw and a rotary axis. For a cylinder, rod or block give one of mass, material and density; use the stage in place of an intermediate ratio.
  fr: Tout ce qui tourne, y compris la poulie, le pignon, le tambour, les roues, la vis ou le plateau ; requis pour une vis et un axe rotatif. Pour un cylindre, une barre ou un parallélépipède, indiquer soit la masse, soit le matériau, soit la masse volumique ; l’étage remplace ici le rapport intermédiaire.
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
