# What several methods share: the load, and the motion of an indexer.

key.load.bodies:
  de: Körper
  en: Bodies
  fr: Corps
help.load.bodies:
  de: 'Alles, was beschleunigt wird. Bei Zylinder, Stab und Quader genau eines angeben: Masse, Werkstoff oder Dichte; die beiden letzten brauchen alle Abmessungen.'
  en: All that is accelerated. For a cylinder, rod or block give just one of mass, material and density; the last two need all dimensions.
  fr: Tout ce qui est accéléré. Pour un cylindre, une barre ou un parallélépipède, indiquer soit la masse, soit le matériau, soit la masse volumique ; ces deux derniers exigent toutes les dimensions.
key.load.friction:
  de: Reibung
  en: Friction
  fr: Frottement
help.load.friction:
  de: Je Reibstelle entweder die aufliegende Masse oder die Normalkraft angeben. Eine mitbewegte Masse muss außerdem bei den Körpern stehen.
  en: For each place of friction give either the mass that rests on it or the normal force. A mass that moves along must also be listed as a body.
  fr: Pour chaque frottement, indiquer soit la masse en appui, soit l’effort normal. Une masse entraînée doit aussi figurer parmi les corps.
key.load.work:
  de: Arbeitslasten
  en: Working loads
  fr: Charges de travail
help.load.work:
  de: Was während der Bewegung gegen sie wirkt, auch ein außermittiges Gewicht. Je Eintrag entweder Kraft und Wirkradius oder ein Moment angeben.
  en: What acts against the motion while it lasts, an off-centre weight included. For each, give either a force and its radius, or a torque.
  fr: Ce qui s’oppose au mouvement pendant celui-ci, y compris un poids excentré. Pour chaque charge, indiquer soit un effort et son rayon, soit un couple.
key.load.shafts:
  de: Wellen und Kupplungen
  en: Shafts and couplings
  fr: Arbres et accouplements
help.load.shafts:
  de: 'Elastische Teile zwischen Getriebe und Last, in Reihe gerechnet: je Teil entweder die Steifigkeit oder Durchmesser, Länge und Werkstoff. Ihre Trägheit zählt nur, wenn sie auch bei den Körpern stehen.'
  en: 'Elastic parts between gearbox and load, taken in series: for each, either its stiffness or its diameter, length and material. Their inertia counts only if they are also listed as bodies.'
  fr: 'Les pièces élastiques entre réducteur et charge, prises en série : pour chacune, soit la rigidité, soit le diamètre, la longueur et le matériau. Leur inertie ne compte que si elles figurent aussi parmi les corps.'
key.load.holding_torque:
  de: Haltemoment
  en: Holding torque
  fr: Couple de maintien
help.load.holding_torque:
  de: Das ganze Moment, das im Stillstand am Getriebeabtrieb wirkt, etwa durch Bearbeitung oder ein außermittiges Gewicht. Gewicht und Arbeitslasten werden nicht hinzugezählt.
  en: The whole torque on the gearbox output at rest, such as from machining or an off-centre weight. Weight and working loads are not added to it.
  fr: Le couple total en sortie du réducteur à l’arrêt, dû par exemple à un usinage ou à un poids excentré. Le poids et les charges de travail n’y sont pas ajoutés.
key.load_entry.ratio:
  de: Zwischenübersetzung
  en: Intermediate ratio
  fr: Rapport intermédiaire
help.load_entry.ratio:
  de: 'Die Drehzahl des Getriebeabtriebs geteilt durch die dieses Teils; über 1 dreht es langsamer als der Abtrieb. Leer: 1.'
  en: 'The speed of the gearbox output over that of this part; above 1 it turns slower than the output. Empty: 1.'
  fr: 'La vitesse de sortie du réducteur divisée par celle de cette pièce ; au-dessus de 1, elle tourne moins vite que la sortie. Vide : 1.'
key.round_body.diameter:
  de: Durchmesser
  en: Diameter
  fr: Diamètre
help.round_body.diameter:
  de: Der Außendurchmesser.
  fr: Le diamètre extérieur.
key.round_body.inner_diameter:
  de: Innendurchmesser
  en: Inner diameter
  fr: Diamètre intérieur
help.round_body.inner_diameter:
  de: 'Der Durchmesser der Bohrung. Leer: Vollmaterial.'
  en: 'The diameter of the bore. Empty: solid.'
  fr: 'Le diamètre de l’alésage. Vide : pièce pleine.'
key.round_body.length:
  de: Länge
  en: Length
  fr: Longueur
help.round_body.length:
  de: 'Die ganze Länge: beim Zylinder längs der Drehachse (die Dicke einer Scheibe), bei Stab und Quader quer zu ihr.'
  en: 'The whole length: of a cylinder along the axis of rotation (a disc’s thickness), of a rod or block across it.'
  fr: 'La longueur entière : selon l’axe de rotation pour un cylindre (l’épaisseur d’un disque), en travers pour une barre ou un parallélépipède.'
key.round_body.material:
  de: Werkstoff
  en: Material
  fr: Matériau
help.round_body.material:
  de: 'Statt der Masse: Sie folgt dann aus den Abmessungen, mit 7850 kg/m³ für Stahl und 2700 kg/m³ für Aluminium.'
  en: In place of the mass, which then follows from the dimensions, with 7850 kg/m³ for steel and 2700 kg/m³ for aluminium.
  fr: À la place de la masse, alors déduite des dimensions, avec 7850 kg/m³ pour l’acier et 2700 kg/m³ pour l’aluminium.
key.body.shape:
  de: Form
  en: Shape
  fr: Forme
help.body.shape:
  de: Ein Zylinder (Scheibe, Ring, Welle) dreht um seine Längsachse, ein Stab quer dazu. Eine Punktmasse läuft auf einem Radius um oder wird von einem Rad dieses Radius geradlinig bewegt.
  en: A cylinder (disc, ring, shaft) turns about its own axis, a rod across it. A point mass circles on a radius, or is moved in a line by a pulley of that radius.
  fr: Un cylindre (disque, anneau, arbre) tourne autour de son axe, une barre en travers du sien. Une masse ponctuelle tourne sur un rayon, ou est déplacée en ligne droite par une poulie de ce rayon.
key.body.mass:
  de: Masse
  en: Mass
  fr: Masse
help.body.mass:
  de: Die Masse eines Stücks. Bei vorgegebener Trägheit ist sie nötig, sobald es einen Schwerpunktabstand gibt.
  en: The mass of one piece. With a given inertia it is needed as soon as the centre is offset.
  fr: La masse d’une pièce. Avec une inertie donnée, elle est requise dès qu’il y a une excentration.
key.body.density:
  de: Dichte
  en: Density
  fr: Masse volumique
help.body.density:
  de: Statt Masse oder Werkstoff. Die Masse folgt dann aus den Abmessungen, die alle nötig sind.
  en: In place of the mass or material. The mass then follows from the dimensions, all of which are needed.
  fr: À la place de la masse ou du matériau. La masse est alors déduite des dimensions, toutes requises.
key.body.width:
  de: Breite
  en: Width
  fr: Largeur
help.body.width:
  de: Die ganze Breite des Quaders, quer zur Drehachse.
  en: The block’s whole width, across the axis of rotation.
  fr: La largeur entière du parallélépipède, en travers de l’axe de rotation.
key.body.height:
  de: Höhe
  en: Height
  fr: Hauteur
help.body.height:
  de: Die Höhe des Quaders längs der Drehachse. Nur nötig, wenn die Masse aus Werkstoff oder Dichte folgt.
  en: The block’s height along the axis of rotation. Needed only if the mass follows from a material or density.
  fr: La hauteur du parallélépipède selon l’axe de rotation. Requise seulement si la masse est déduite du matériau ou de la masse volumique.
key.body.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
help.body.radius:
  de: Der Radius, auf dem die Punktmasse umläuft, oder der des Rads, das sie geradlinig bewegt.
  en: The radius that the point mass circles on, or that of the pulley that moves it in a line.
  fr: Le rayon sur lequel tourne la masse ponctuelle, ou celui de la poulie qui la déplace en ligne droite.
key.body.inertia:
  de: Eigenträgheitsmoment
  en: Inertia about its centre
  fr: Inertie propre
help.body.inertia:
  de: Das Massenträgheitsmoment eines Stücks um seinen Schwerpunkt, parallel zur Drehachse, etwa aus dem CAD. Ist es schon auf die Drehachse bezogen, den Schwerpunktabstand leer lassen.
  en: The inertia of one piece about its centre of mass, parallel to the axis, such as from CAD. If it is already about the axis of rotation, leave the offset empty.
  fr: L’inertie d’une pièce autour de son centre de gravité, parallèlement à l’axe, issue par exemple de la CAO. Si elle est déjà rapportée à l’axe de rotation, laisser l’excentration vide.
key.body.offset:
  de: Schwerpunktabstand
  en: Offset of the centre
  fr: Excentration
help.body.offset:
  de: 'Der Abstand des Schwerpunkts eines Stücks von der Drehachse; bei einer Punktmasse genügt der Wirkradius. Leer: 0.'
  en: 'The distance of one piece’s centre of mass from the axis of rotation; a point mass needs only its radius. Empty: 0.'
  fr: 'La distance du centre de gravité d’une pièce à l’axe de rotation ; pour une masse ponctuelle, le rayon d’action suffit. Vide : 0.'
key.body.count:
  de: Anzahl
  en: Number of pieces
  fr: Nombre de pièces
help.body.count:
  de: 'Die Anzahl gleicher Stücke. Leer: 1.'
  en: 'The number of equal pieces. Empty: 1.'
  fr: 'Le nombre de pièces identiques. Vide : 1.'
key.friction.coefficient:
  de: Reibungszahl
  en: Coefficient of friction
  fr: Coefficient de frottement
help.friction.coefficient:
  de: Die Reibungszahl $μ$ der Führung oder Auflage.
  en: The coefficient $μ$ of the guide or sliding surface.
  fr: Le coefficient $μ$ du guidage ou de la surface d’appui.
key.friction.mass:
  de: Aufliegende Masse
  en: Supported mass
  fr: Masse en appui
help.friction.mass:
  de: Die ganze Masse, deren Gewicht auf der Reibfläche liegt. Eine Masse, die nur andrückt und nicht mitbewegt wird, als Normalkraft angeben.
  en: The whole mass whose weight rests on the surface. Give a mass that only presses, and does not move along, as a normal force.
  fr: Toute la masse dont le poids repose sur la surface. Une masse qui appuie sans être entraînée s’indique comme effort normal.
key.friction.force:
  de: Normalkraft
  en: Normal force
  fr: Effort normal
help.friction.force:
  de: 'Statt der Masse: die Kraft senkrecht zur Reibfläche, nicht die Reibkraft.'
  en: 'In place of the mass: the force at right angles to the surface, not the friction force.'
  fr: 'À la place de la masse : l’effort perpendiculaire à la surface, et non l’effort de frottement.'
key.friction.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
help.friction.radius:
  de: Der Radius, an dem die Reibkraft angreift.
  fr: Le rayon auquel agit le frottement.
key.work.force:
  de: Arbeitskraft
  en: Working force
  fr: Effort de travail
help.work.force:
  de: Eine Kraft gegen die Bewegung, ohne Vorzeichen. Sie braucht einen Wirkradius.
  en: A force against the motion, without a sign. It needs a radius.
  fr: Un effort opposé au mouvement, sans signe. Il lui faut un rayon d’action.
key.work.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
help.work.radius:
  de: Der Hebelarm der Kraft um die Drehachse.
  en: The force’s lever about the axis of rotation.
  fr: Le bras de levier de l’effort par rapport à l’axe de rotation.
key.work.torque:
  de: Arbeitsmoment
  en: Working torque
  fr: Couple de travail
help.work.torque:
  de: 'Statt Kraft und Wirkradius: ein Moment gegen die Bewegung, ohne Vorzeichen.'
  en: 'In place of force and radius: a torque against the motion, without a sign.'
  fr: 'À la place de l’effort et du rayon : un couple opposé au mouvement, sans signe.'
help.shaft.length:
  de: Die Länge, die auf Verdrehung beansprucht wird.
  en: The length that is twisted.
  fr: La longueur sollicitée en torsion.
help.shaft.material:
  de: 'Er bestimmt den Schubmodul: 80 000 N/mm² für Stahl, 26 000 N/mm² für Aluminium.'
  en: 'It gives the shear modulus: 80,000 N/mm² for steel, 26,000 N/mm² for aluminium.'
  fr: 'Il fixe le module de cisaillement : 80 000 N/mm² pour l’acier, 26 000 N/mm² pour l’aluminium.'
key.shaft.stiffness:
  de: Verdrehsteifigkeit
  en: Torsional stiffness
  fr: Rigidité en torsion
help.shaft.stiffness:
  de: Statt Abmessungen und Werkstoff, etwa aus dem Datenblatt einer Kupplung.
  en: In place of dimensions and material, such as from a coupling’s data sheet.
  fr: À la place des dimensions et du matériau, par exemple d’après la fiche d’un accouplement.
key.motion.stations:
  de: Stationszahl
  en: Number of stations
  fr: Nombre de stations
help.motion.stations:
  de: Die Zahl der Halte bei einer Umdrehung des Abtriebs.
  fr: Le nombre d’arrêts par tour de la sortie.
key.motion.index_angle:
  de: Schaltwinkel
  en: Index angle
  fr: Angle d’indexage
help.motion.index_angle:
  de: 'Der Drehwinkel der Kurve, über den sich der Abtrieb bewegt; nicht der Schrittwinkel des Tischs. Leer: Er folgt aus Zeiten und Taktzahl, für durchlaufenden Antrieb.'
  en: 'The cam angle over which the output moves; not the table’s step angle. Empty: it follows from the times and the rate, for a drive that runs continuously.'
  fr: 'L’angle de came pendant lequel la sortie se déplace, et non l’angle de pas du plateau. Vide : déduit des temps et de la cadence, en marche continue.'
key.motion.index_time:
  de: Schaltzeit
  en: Index time
  fr: Temps d’indexage
help.motion.index_time:
  de: 'Die Dauer einer Schaltung von Station zu Station, ohne die Rast. Leer: Sie folgt aus den übrigen Angaben, für durchlaufenden Antrieb.'
  en: 'The time of one index from station to station, without the dwell. Empty: it follows from the other values, for a drive that runs continuously.'
  fr: 'La durée d’un indexage d’une station à la suivante, sans l’arrêt. Vide : déduite des autres valeurs, en marche continue.'
key.motion.dwell_time:
  de: Rastzeit
  en: Dwell time
  fr: Temps d’arrêt
help.motion.dwell_time:
  de: 'Die Zeit, die der Abtrieb zwischen zwei Schaltungen steht. Leer: Sie folgt aus den übrigen Angaben.'
  en: 'The time that the output rests between two indexes. Empty: it follows from the other values.'
  fr: 'Le temps d’immobilité de la sortie entre deux indexages. Vide : déduit des autres valeurs.'
key.motion.index_rate:
  de: Taktzahl
  en: Index rate
  fr: Cadence
help.motion.index_rate:
  de: 'Die Schaltungen je Minute, alle Stillstände eingerechnet. Leer: Sie folgt aus den übrigen Angaben.'
  en: 'The indexes a minute, stops included. Empty: it follows from the other values.'
  fr: 'Les indexages par minute, arrêts compris. Vide : déduite des autres valeurs.'
key.indexing_ratings.stations:
  de: Stationszahl
  en: Number of stations
  fr: Nombre de stations
help.indexing_ratings.stations:
  de: Die Stationszahl, für die dieses Getriebe gebaut ist. Sie muss zur Bewegung passen.
  en: The number of stations that this unit is made for. It must match the motion.
  fr: Le nombre de stations de cet indexeur. Il doit correspondre au mouvement.
key.indexing_ratings.index_angle:
  de: Schaltwinkel
  en: Index angle
  fr: Angle d’indexage
help.indexing_ratings.index_angle:
  de: Der Schaltwinkel der Kurve dieses Getriebes. Ist bei der Bewegung einer angegeben, müssen beide gleich sein.
  en: The index angle of this unit’s cam. If the motion gives one, the two must be equal.
  fr: L’angle d’indexage de la came de cet indexeur. Si le mouvement en indique un, les deux doivent être égaux.
