# What several methods share: the load, and the motion of an indexer.

key.mechanics.Load.bodies:
  de: Körper
  en: Bodies
  fr: Corps
help.mechanics.Load.bodies:
  de: 'Alles, was beschleunigt wird. Bei Zylinder, Stab und Quader genau eines angeben: Masse, Werkstoff oder Dichte; die beiden letzten brauchen alle Abmessungen.'
  en: All that is accelerated. For a cylinder, rod or block give just one of mass, material and density; the last two need all dimensions.
  fr: Tout ce qui est accéléré. Pour un cylindre, une barre ou un parallélépipède, indiquer soit la masse, soit le matériau, soit la masse volumique ; ces deux derniers exigent toutes les dimensions.
key.mechanics.Load.friction:
  de: Reibung
  en: Friction
  fr: Frottement
help.mechanics.Load.friction:
  de: Je Reibstelle entweder die aufliegende Masse oder die Normalkraft angeben. Eine mitbewegte Masse muss außerdem bei den Körpern stehen.
  en: For each place of friction give either the mass that rests on it or the normal force. A mass that moves along must also be listed as a body.
  fr: Pour chaque frottement, indiquer soit la masse en appui, soit l’effort normal. Une masse entraînée doit aussi figurer parmi les corps.
key.mechanics.Load.work:
  de: Arbeitslasten
  en: Working loads
  fr: Charges de travail
help.mechanics.Load.work:
  de: Was während der Bewegung gegen sie wirkt, auch ein außermittiges Gewicht. Je Eintrag entweder Kraft und Wirkradius oder ein Moment angeben.
  en: What acts against the motion while it lasts, an off-centre weight included. For each, give either a force and its radius, or a torque.
  fr: Ce qui s’oppose au mouvement pendant celui-ci, y compris un poids excentré. Pour chaque charge, indiquer soit un effort et son rayon, soit un couple.
key.mechanics.Load.shafts:
  de: Wellen und Kupplungen
  en: Shafts and couplings
  fr: Arbres et accouplements
help.mechanics.Load.shafts:
  de: 'Elastische Teile zwischen Getriebe und Last, in Reihe gerechnet: je Teil entweder die Steifigkeit oder Durchmesser, Länge und Werkstoff. Ihre Trägheit zählt nur, wenn sie auch bei den Körpern stehen.'
  en: 'Elastic parts between gearbox and load, taken in series: for each, either its stiffness or its diameter, length and material. Their inertia counts only if they are also listed as bodies.'
  fr: 'Les pièces élastiques entre réducteur et charge, prises en série : pour chacune, soit la rigidité, soit le diamètre, la longueur et le matériau. Leur inertie ne compte que si elles figurent aussi parmi les corps.'
key.mechanics.Load.holding_torque:
  de: Haltemoment
  en: Holding torque
  fr: Couple de maintien
help.mechanics.Load.holding_torque:
  de: Das ganze Moment, das im Stillstand am Getriebeabtrieb wirkt, etwa durch Bearbeitung oder ein außermittiges Gewicht. Gewicht und Arbeitslasten werden nicht hinzugezählt.
  en: The whole torque on the gearbox output at rest, such as from machining or an off-centre weight. Weight and working loads are not added to it.
  fr: Le couple total en sortie du réducteur à l’arrêt, dû par exemple à un usinage ou à un poids excentré. Le poids et les charges de travail n’y sont pas ajoutés.
key.mechanics.Entry.ratio:
  de: Zwischenübersetzung
  en: Intermediate ratio
  fr: Rapport intermédiaire
help.mechanics.Entry.ratio:
  de: 'Die Drehzahl des Getriebeabtriebs geteilt durch die dieses Teils; über 1 dreht es langsamer als der Abtrieb. Leer: 1.'
  en: 'The speed of the gearbox output over that of this part; above 1 it turns slower than the output. Empty: 1.'
  fr: 'La vitesse de sortie du réducteur divisée par celle de cette pièce ; au-dessus de 1, elle tourne moins vite que la sortie. Vide : 1.'
key.mechanics.Round.diameter:
  de: Durchmesser
  en: Diameter
  fr: Diamètre
help.mechanics.Round.diameter:
  de: Der Außendurchmesser.
  fr: Le diamètre extérieur.
key.mechanics.Round.inner_diameter:
  de: Innendurchmesser
  en: Inner diameter
  fr: Diamètre intérieur
help.mechanics.Round.inner_diameter:
  de: 'Der Durchmesser der Bohrung. Leer: Vollmaterial.'
  en: 'The diameter of the bore. Empty: solid.'
  fr: 'Le diamètre de l’alésage. Vide : pièce pleine.'
key.mechanics.Round.length:
  de: Länge
  en: Length
  fr: Longueur
help.mechanics.Round.length:
  de: 'Die ganze Länge: beim Zylinder längs der Drehachse (die Dicke einer Scheibe), bei Stab und Quader quer zu ihr.'
  en: 'The whole length: of a cylinder along the axis of rotation (a disc’s thickness), of a rod or block across it.'
  fr: 'La longueur entière : selon l’axe de rotation pour un cylindre (l’épaisseur d’un disque), en travers pour une barre ou un parallélépipède.'
key.mechanics.Round.material:
  de: Werkstoff
  en: Material
  fr: Matériau
help.mechanics.Round.material:
  de: 'Statt der Masse: Sie folgt dann aus den Abmessungen, mit 7850 kg/m³ für Stahl und 2700 kg/m³ für Aluminium.'
  en: In place of the mass, which then follows from the dimensions, with 7850 kg/m³ for steel and 2700 kg/m³ for aluminium.
  fr: À la place de la masse, alors déduite des dimensions, avec 7850 kg/m³ pour l’acier et 2700 kg/m³ pour l’aluminium.
key.mechanics.Body.shape:
  de: Form
  en: Shape
  fr: Forme
help.mechanics.Body.shape:
  de: Ein Zylinder (Scheibe, Ring, Welle) dreht um seine Längsachse, ein Stab quer dazu. Eine Punktmasse läuft auf einem Radius um oder wird von einem Rad dieses Radius geradlinig bewegt.
  en: A cylinder (disc, ring, shaft) turns about its own axis, a rod across it. A point mass circles on a radius, or is moved in a line by a pulley of that radius.
  fr: Un cylindre (disque, anneau, arbre) tourne autour de son axe, une barre en travers du sien. Une masse ponctuelle tourne sur un rayon, ou est déplacée en ligne droite par une poulie de ce rayon.
key.mechanics.Body.mass:
  de: Masse
  en: Mass
  fr: Masse
help.mechanics.Body.mass:
  de: Die Masse eines Stücks. Bei vorgegebener Trägheit ist sie nötig, sobald es einen Schwerpunktabstand gibt.
  en: The mass of one piece. With a given inertia it is needed as soon as the centre is offset.
  fr: La masse d’une pièce. Avec une inertie donnée, elle est requise dès qu’il y a une excentration.
key.mechanics.Body.density:
  de: Dichte
  en: Density
  fr: Masse volumique
help.mechanics.Body.density:
  de: Statt Masse oder Werkstoff. Die Masse folgt dann aus den Abmessungen, die alle nötig sind.
  en: In place of the mass or material. The mass then follows from the dimensions, all of which are needed.
  fr: À la place de la masse ou du matériau. La masse est alors déduite des dimensions, toutes requises.
key.mechanics.Body.width:
  de: Breite
  en: Width
  fr: Largeur
help.mechanics.Body.width:
  de: Die ganze Breite des Quaders, quer zur Drehachse.
  en: The block’s whole width, across the axis of rotation.
  fr: La largeur entière du parallélépipède, en travers de l’axe de rotation.
key.mechanics.Body.height:
  de: Höhe
  en: Height
  fr: Hauteur
help.mechanics.Body.height:
  de: Die Höhe des Quaders längs der Drehachse. Nur nötig, wenn die Masse aus Werkstoff oder Dichte folgt.
  en: The block’s height along the axis of rotation. Needed only if the mass follows from a material or density.
  fr: La hauteur du parallélépipède selon l’axe de rotation. Requise seulement si la masse est déduite du matériau ou de la masse volumique.
key.mechanics.Body.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
help.mechanics.Body.radius:
  de: Der Radius, auf dem die Punktmasse umläuft, oder der des Rads, das sie geradlinig bewegt.
  en: The radius that the point mass circles on, or that of the pulley that moves it in a line.
  fr: Le rayon sur lequel tourne la masse ponctuelle, ou celui de la poulie qui la déplace en ligne droite.
key.mechanics.Body.inertia:
  de: Eigenträgheitsmoment
  en: Inertia about its centre
  fr: Inertie propre
help.mechanics.Body.inertia:
  de: Das Massenträgheitsmoment eines Stücks um seinen Schwerpunkt, parallel zur Drehachse, etwa aus dem CAD. Ist es schon auf die Drehachse bezogen, den Schwerpunktabstand leer lassen.
  en: The inertia of one piece about its centre of mass, parallel to the axis, such as from CAD. If it is already about the axis of rotation, leave the offset empty.
  fr: L’inertie d’une pièce autour de son centre de gravité, parallèlement à l’axe, issue par exemple de la CAO. Si elle est déjà rapportée à l’axe de rotation, laisser l’excentration vide.
key.mechanics.Body.offset:
  de: Schwerpunktabstand
  en: Offset of the centre
  fr: Excentration
help.mechanics.Body.offset:
  de: 'Der Abstand des Schwerpunkts eines Stücks von der Drehachse; bei einer Punktmasse genügt der Wirkradius. Leer: 0.'
  en: 'The distance of one piece’s centre of mass from the axis of rotation; a point mass needs only its radius. Empty: 0.'
  fr: 'La distance du centre de gravité d’une pièce à l’axe de rotation ; pour une masse ponctuelle, le rayon d’action suffit. Vide : 0.'
key.mechanics.Body.count:
  de: Anzahl
  en: Number of pieces
  fr: Nombre de pièces
help.mechanics.Body.count:
  de: 'Die Anzahl gleicher Stücke. Leer: 1.'
  en: 'The number of equal pieces. Empty: 1.'
  fr: 'Le nombre de pièces identiques. Vide : 1.'
key.mechanics.Friction.coefficient:
  de: Reibungszahl
  en: Coefficient of friction
  fr: Coefficient de frottement
help.mechanics.Friction.coefficient:
  de: Die Reibungszahl $μ$ der Führung oder Auflage.
  en: The coefficient $μ$ of the guide or sliding surface.
  fr: Le coefficient $μ$ du guidage ou de la surface d’appui.
key.mechanics.Friction.mass:
  de: Aufliegende Masse
  en: Supported mass
  fr: Masse en appui
help.mechanics.Friction.mass:
  de: Die ganze Masse, deren Gewicht auf der Reibfläche liegt. Eine Masse, die nur andrückt und nicht mitbewegt wird, als Normalkraft angeben.
  en: The whole mass whose weight rests on the surface. Give a mass that only presses, and does not move along, as a normal force.
  fr: Toute la masse dont le poids repose sur la surface. Une masse qui appuie sans être entraînée s’indique comme effort normal.
key.mechanics.Friction.force:
  de: Normalkraft
  en: Normal force
  fr: Effort normal
help.mechanics.Friction.force:
  de: 'Statt der Masse: die Kraft senkrecht zur Reibfläche, nicht die Reibkraft.'
  en: 'In place of the mass: the force at right angles to the surface, not the friction force.'
  fr: 'À la place de la masse : l’effort perpendiculaire à la surface, et non l’effort de frottement.'
key.mechanics.Friction.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
help.mechanics.Friction.radius:
  de: Der Radius, an dem die Reibkraft angreift.
  fr: Le rayon auquel agit le frottement.
key.mechanics.Work.force:
  de: Arbeitskraft
  en: Working force
  fr: Effort de travail
help.mechanics.Work.force:
  de: Eine Kraft gegen die Bewegung, ohne Vorzeichen. Sie braucht einen Wirkradius.
  en: A force against the motion, without a sign. It needs a radius.
  fr: Un effort opposé au mouvement, sans signe. Il lui faut un rayon d’action.
key.mechanics.Work.radius:
  de: Wirkradius
  en: Radius
  fr: Rayon d’action
help.mechanics.Work.radius:
  de: Der Hebelarm der Kraft um die Drehachse.
  en: The force’s lever about the axis of rotation.
  fr: Le bras de levier de l’effort par rapport à l’axe de rotation.
key.mechanics.Work.torque:
  de: Arbeitsmoment
  en: Working torque
  fr: Couple de travail
help.mechanics.Work.torque:
  de: 'Statt Kraft und Wirkradius: ein Moment gegen die Bewegung, ohne Vorzeichen.'
  en: 'In place of force and radius: a torque against the motion, without a sign.'
  fr: 'À la place de l’effort et du rayon : un couple opposé au mouvement, sans signe.'
help.mechanics.Shaft.length:
  de: Die Länge, die auf Verdrehung beansprucht wird.
  en: The length that is twisted.
  fr: La longueur sollicitée en torsion.
help.mechanics.Shaft.material:
  de: 'Er bestimmt den Schubmodul: 80 000 N/mm² für Stahl, 26 000 N/mm² für Aluminium.'
  en: 'It gives the shear modulus: 80,000 N/mm² for steel, 26,000 N/mm² for aluminium.'
  fr: 'Il fixe le module de cisaillement : 80 000 N/mm² pour l’acier, 26 000 N/mm² pour l’aluminium.'
key.mechanics.Shaft.stiffness:
  de: Verdrehsteifigkeit
  en: Torsional stiffness
  fr: Rigidité en torsion
help.mechanics.Shaft.stiffness:
  de: Statt Abmessungen und Werkstoff, etwa aus dem Datenblatt einer Kupplung.
  en: In place of dimensions and material, such as from a coupling’s data sheet.
  fr: À la place des dimensions et du matériau, par exemple d’après la fiche d’un accouplement.
key.mechanics.Motion.stations:
  de: Stationszahl
  en: Number of stations
  fr: Nombre de stations
help.mechanics.Motion.stations:
  de: Die Zahl der Halte bei einer Umdrehung des Abtriebs.
  fr: Le nombre d’arrêts par tour de la sortie.
key.mechanics.Motion.index_angle:
  de: Schaltwinkel
  en: Index angle
  fr: Angle d’indexage
help.mechanics.Motion.index_angle:
  de: 'Der Drehwinkel der Kurve, über den sich der Abtrieb bewegt; nicht der Schrittwinkel des Tischs. Leer: Er folgt aus Zeiten und Taktzahl, für durchlaufenden Antrieb.'
  en: 'The cam angle over which the output moves; not the table’s step angle. Empty: it follows from the times and the rate, for a drive that runs continuously.'
  fr: 'L’angle de came pendant lequel la sortie se déplace, et non l’angle de pas du plateau. Vide : déduit des temps et de la cadence, en marche continue.'
key.mechanics.Motion.index_time:
  de: Schaltzeit
  en: Index time
  fr: Temps d’indexage
help.mechanics.Motion.index_time:
  de: 'Die Dauer einer Schaltung von Station zu Station, ohne die Rast. Leer: Sie folgt aus den übrigen Angaben, für durchlaufenden Antrieb.'
  en: 'The time of one index from station to station, without the dwell. Empty: it follows from the other values, for a drive that runs continuously.'
  fr: 'La durée d’un indexage d’une station à la suivante, sans l’arrêt. Vide : déduite des autres valeurs, en marche continue.'
key.mechanics.Motion.dwell_time:
  de: Rastzeit
  en: Dwell time
  fr: Temps d’arrêt
help.mechanics.Motion.dwell_time:
  de: 'Die Zeit, die der Abtrieb zwischen zwei Schaltungen steht. Leer: Sie folgt aus den übrigen Angaben.'
  en: 'The time that the output rests between two indexes. Empty: it follows from the other values.'
  fr: 'Le temps d’immobilité de la sortie entre deux indexages. Vide : déduit des autres valeurs.'
key.mechanics.Motion.index_rate:
  de: Taktzahl
  en: Index rate
  fr: Cadence
help.mechanics.Motion.index_rate:
  de: 'Die Schaltungen je Minute, alle Stillstände eingerechnet. Leer: Sie folgt aus den übrigen Angaben.'
  en: 'The indexes a minute, stops included. Empty: it follows from the other values.'
  fr: 'Les indexages par minute, arrêts compris. Vide : déduite des autres valeurs.'
