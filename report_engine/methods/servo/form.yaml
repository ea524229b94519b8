# What the app's form says of these keys.

key.servo_gearbox.cycle:
  de: Zyklus
  en: Cycle
  fr: Cycle
help.servo_gearbox.cycle:
  de: Entweder hier die Phasen am Getriebeabtrieb angeben, Pausen eingeschlossen, oder eine Verfahrbewegung. Eine Phase hat eine konstante Drehzahl oder Anfangs- und Enddrehzahl; ohne beides ist sie ein Stillstand.
  en: Either list the phases at the gearbox output here, pauses included, or give a move. A phase has a constant speed, or a speed at its start and end; with neither it is at rest.
  fr: Indiquer soit ici les phases en sortie du réducteur, pauses comprises, soit un déplacement. Une phase a une vitesse constante, ou une vitesse initiale et finale ; sans cela, c’est un arrêt.
key.servo_gearbox.move:
  de: Verfahrbewegung
  en: Move
  fr: Déplacement
help.servo_gearbox.move:
  de: 'Statt des Zyklus: ein Trapezprofil, dessen Momente aus der Last folgen. Entweder einen Drehwinkel angeben oder einen Verfahrweg, diesen mit Wirkradius oder Spindelsteigung.'
  en: 'In place of the cycle: a trapezoid profile whose torques follow from the load. Give either an angle, or a distance with a drive radius or a lead.'
  fr: 'À la place du cycle : un profil trapézoïdal dont les couples découlent de la charge. Indiquer soit un angle, soit une course avec un rayon d’entraînement ou un pas de vis.'
key.servo_gearbox.load:
  de: Last
  en: Load
  fr: Charge
help.servo_gearbox.load:
  de: Was die Achse bewegt. Nötig für eine Verfahrbewegung und für bewegte Phasen ohne eigenes Moment.
  en: What the axis moves. Needed for a move, and for phases in motion that have no torque of their own.
  fr: Ce que l’axe déplace. Requise pour un déplacement et pour les phases en mouvement sans couple indiqué.
key.servo_gearbox.ratio:
  de: Übersetzung
  en: Ratio
  fr: Rapport de réduction
help.servo_gearbox.ratio:
  de: 'Motordrehzahl geteilt durch Abtriebsdrehzahl. Leer: Die Auswahl prüft je Baugröße zuerst die größte, die die Motordrehzahl zulässt.'
  en: 'Motor speed over output speed. Empty: in each size, selection first tries the largest that the motor’s speed allows.'
  fr: 'La vitesse du moteur divisée par la vitesse de sortie. Vide : dans chaque taille, la sélection essaie d’abord le plus grand rapport que permet la vitesse du moteur.'
key.servo_gearbox.shock_factor:
  de: Stoßfaktor
  en: Shock factor
  fr: Facteur de choc
help.servo_gearbox.shock_factor:
  de: '$f_s$ aus dem Diagramm des Getriebeherstellers, mindestens 1. Leer: Er wird aus den Anläufen je Stunde geschätzt.'
  en: '$f_s$ from the gearbox maker’s chart, at least 1. Empty: it is estimated from the starts an hour.'
  fr: '$f_s$ d’après le diagramme du fabricant du réducteur, au moins 1. Vide : estimé à partir des démarrages par heure.'
key.servo_gearbox.emergency_torque:
  de: Not-Aus-Moment
  en: Emergency stop torque
  fr: Couple d’arrêt d’urgence
help.servo_gearbox.emergency_torque:
  de: 'Das Moment, das bei einem Not-Aus am Abtrieb auftritt. Leer: Der Not-Aus wird nicht geprüft.'
  en: 'The torque that occurs at the output in an emergency stop. Empty: the emergency stop is not checked.'
  fr: 'Le couple qui apparaît en sortie lors d’un arrêt d’urgence. Vide : l’arrêt d’urgence n’est pas vérifié.'
key.servo_gearbox.accuracy:
  de: Zul. Positionsabweichung
  en: Allowed position error
  fr: Erreur de position admise
help.servo_gearbox.accuracy:
  de: 'Der zulässige Winkelfehler am Abtrieb aus Verdrehspiel und Verdrehung unter Last, etwa in arcmin. Leer: Er wird nicht geprüft.'
  en: 'The allowed angular error at the output from backlash and twist under load, such as in arcmin. Empty: it is not checked.'
  fr: 'L’erreur angulaire admise en sortie, due au jeu et à la torsion en charge, par exemple en arcmin. Vide : elle n’est pas vérifiée.'
key.servo_gearbox.bearing:
  de: Abtriebslager
  en: Output bearing
  fr: Palier de sortie
help.servo_gearbox.bearing:
  de: Wo die Kräfte an der Abtriebswelle angreifen. Nötig, sobald eine Radial- oder Axialkraft wirkt; sonst leer lassen.
  en: Where the forces act on the output shaft. Needed as soon as there is a radial or axial force; otherwise leave it empty.
  fr: Où les efforts s’appliquent sur l’arbre de sortie. Requis dès qu’un effort radial ou axial agit ; sinon, laisser vide.
key.servo_gearbox.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.servo_gearbox.life:
  de: Die Betriebsstunden, die das Abtriebslager erreichen soll. Nötig, sobald eine Radial- oder Axialkraft wirkt; sonst leer lassen.
  en: The operating hours that the output bearing is to reach. Needed as soon as there is a radial or axial force; otherwise leave it empty.
  fr: Les heures de service que le palier de sortie doit atteindre. Requise dès qu’un effort radial ou axial agit ; sinon, laisser vide.
key.servo_gearbox.motor:
  de: Motor
  en: Motor
  fr: Moteur
help.servo_gearbox.motor:
  de: Die Daten des vorgesehenen Motors; jede Angabe ist freiwillig. Seine Erwärmung und sein Moment bei Drehzahl prüft nur die Methode Servoachse.
  en: The data of the intended motor; each is optional. Only the servo axis method checks its heating and its torque at speed.
  fr: Les données du moteur prévu ; chacune est facultative. Seule la méthode Axe servo vérifie son échauffement et son couple selon la vitesse.
key.servo_gearbox.ambient:
  de: Umgebungstemperatur
  en: Ambient temperature
  fr: Température ambiante
help.servo_gearbox.ambient:
  de: 'Die Temperatur um den Antrieb. Über 40 °C bleibt der Nachweis offen. Leer: 20 °C.'
  en: 'The temperature around the drive. Above 40 °C the verification is incomplete. Empty: 20 °C.'
  fr: 'La température autour de l’entraînement. Au-delà de 40 °C, la justification reste incomplète. Vide : 20 °C.'
key.shaft_forces.radial_force:
  de: Radialkraft
  en: Radial force
  fr: Effort radial
help.shaft_forces.radial_force:
  de: Die Kraft quer zur Abtriebswelle, etwa der Riemenzug. Sie belastet nur das Abtriebslager und ergibt kein Drehmoment.
  en: The force across the output shaft, such as a belt’s pull. It only loads the output bearing, and gives no torque.
  fr: L’effort perpendiculaire à l’arbre de sortie, par exemple celui d’une courroie. Il ne charge que le palier de sortie et ne donne aucun couple.
key.shaft_forces.axial_force:
  de: Axialkraft
  en: Axial force
  fr: Effort axial
help.shaft_forces.axial_force:
  de: Die Kraft längs der Abtriebswelle. Sie belastet nur das Abtriebslager und ergibt kein Drehmoment.
  en: The force along the output shaft. It only loads the output bearing, and gives no torque.
  fr: L’effort selon l’arbre de sortie. Il ne charge que le palier de sortie et ne donne aucun couple.
key.phase.duration:
  de: Dauer
  en: Duration
  fr: Durée
help.phase.duration:
  de: Wie lange diese Phase dauert.
  en: How long this phase lasts.
  fr: La durée de cette phase.
key.phase.speed:
  de: Konstante Drehzahl
  en: Constant speed
  fr: Vitesse constante
help.phase.speed:
  de: Die Drehzahl am Abtrieb, rückwärts negativ. Bei einer Rampe oder im Stillstand leer lassen.
  en: The output speed, negative in reverse. Leave it empty for a ramp or at rest.
  fr: La vitesse de sortie, négative en sens inverse. La laisser vide pour une rampe ou un arrêt.
key.phase.speed_from:
  de: Anfangsdrehzahl
  en: Speed at the start
  fr: Vitesse initiale
help.phase.speed_from:
  de: Die Abtriebsdrehzahl zu Beginn einer Rampe, rückwärts negativ. Nur zusammen mit der Enddrehzahl.
  en: The output speed at the start of a ramp, negative in reverse. Only together with the speed at its end.
  fr: La vitesse de sortie au début d’une rampe, négative en sens inverse. Seulement avec la vitesse finale.
key.phase.speed_to:
  de: Enddrehzahl
  en: Speed at the end
  fr: Vitesse finale
help.phase.speed_to:
  de: Die Abtriebsdrehzahl am Ende einer Rampe, rückwärts negativ. Nur zusammen mit der Anfangsdrehzahl.
  en: The output speed at the end of a ramp, negative in reverse. Only together with the speed at its start.
  fr: La vitesse de sortie à la fin d’une rampe, négative en sens inverse. Seulement avec la vitesse initiale.
key.phase.torque:
  de: Abtriebsmoment
  en: Output torque
  fr: Couple de sortie
help.phase.torque:
  de: 'Das ganze Moment am Abtrieb, positiv in positiver Drehrichtung; es ersetzt das der Last. Leer: Es wird aus der Last berechnet.'
  en: 'The whole torque at the output, positive in the positive direction; it replaces the load’s. Empty: it is calculated from the load.'
  fr: 'Le couple total en sortie, positif dans le sens positif ; il remplace celui de la charge. Vide : calculé à partir de la charge.'
help.single_move.radial_force:
  de: Die Kraft quer zur Abtriebswelle während des ganzen Zyklus; sie ergibt kein Drehmoment. Hat die Last eigene Lager, 0 N angeben.
  en: The force across the output shaft throughout the cycle; it gives no torque. Give 0 N if the load has its own bearings.
  fr: L’effort perpendiculaire à l’arbre de sortie pendant tout le cycle ; il ne donne aucun couple. Indiquer 0 N si la charge a ses propres paliers.
help.single_move.axial_force:
  de: 'Die Kraft längs der Abtriebswelle während des ganzen Zyklus. Sie ergibt kein Drehmoment: Eine Prozesskraft auch als Arbeitslast angeben.'
  en: 'The force along the output shaft throughout the cycle. It gives no torque: list a process force as a working load too.'
  fr: 'L’effort selon l’arbre de sortie pendant tout le cycle. Il ne donne aucun couple : indiquer un effort de travail aussi parmi les charges de travail.'
key.single_move.angle:
  de: Drehwinkel
  en: Angle of the move
  fr: Angle de rotation
help.single_move.angle:
  de: Der Winkel einer Drehbewegung, ohne Vorzeichen. Bei geradliniger Bewegung leer lassen.
  en: The angle of a rotary move, without a sign. Leave it empty for a linear move.
  fr: L’angle d’un mouvement de rotation, sans signe. Le laisser vide pour un mouvement linéaire.
key.single_move.distance:
  de: Verfahrweg
  en: Distance
  fr: Course
help.single_move.distance:
  de: Der einfache Weg einer geradlinigen Bewegung. Der Zyklus fährt ihn hin und zurück, jedes Mal mit Pause.
  en: The distance of a linear move, one way. The cycle travels it out and back, each way with its pause.
  fr: La course simple d’un mouvement linéaire. Le cycle la parcourt à l’aller et au retour, chaque fois avec sa pause.
key.single_move.radius:
  de: Wirkradius des Antriebs
  en: Drive radius
  fr: Rayon d’entraînement
help.single_move.radius:
  de: Der halbe Wirkdurchmesser von Riemenscheibe oder Ritzel. Bei einer Spindel leer lassen.
  en: Half the pitch diameter of the pulley or pinion. Leave it empty for a spindle.
  fr: La moitié du diamètre primitif de la poulie ou du pignon. Le laisser vide pour une vis.
key.single_move.lead:
  de: Spindelsteigung
  en: Lead of the spindle
  fr: Pas de la vis
help.single_move.lead:
  de: 'Statt des Wirkradius: der Weg je Umdrehung der Spindel.'
  en: 'In place of the drive radius: the travel in one turn of the spindle.'
  fr: 'À la place du rayon d’entraînement : l’avance par tour de vis.'
key.single_move.ratio:
  de: Übersetzung der Stufe
  en: Ratio of the stage
  fr: Rapport de l’étage
help.single_move.ratio:
  de: 'Eine Stufe zwischen Abtrieb und Bewegung; der Abtrieb dreht um diesen Faktor schneller. Alles hinter der Stufe braucht bei der Last dieselbe Zwischenübersetzung. Leer: 1.'
  en: 'A stage between the output and the move; the output turns that much faster. Give each part of the load behind the stage the same intermediate ratio. Empty: 1.'
  fr: 'Un étage entre la sortie et le mouvement ; la sortie tourne d’autant plus vite. Donner le même rapport intermédiaire à chaque élément de la charge situé après l’étage. Vide : 1.'
key.single_move.efficiency:
  de: Wirkungsgrad der Mechanik
  en: Mechanism efficiency
  fr: Rendement du mécanisme
help.single_move.efficiency:
  de: 'Der Wirkungsgrad hinter dem Getriebe. Leer: verlustfrei; bei einer Spindel 0,9 wie für einen Kugelgewindetrieb, mit einer Warnung.'
  en: 'The efficiency behind the gearbox. Empty: no losses; for a spindle 0.9, as for a ball screw, with a warning.'
  fr: 'Le rendement en aval du réducteur. Vide : sans pertes ; pour une vis 0,9, comme une vis à billes, avec un avertissement.'
key.single_move.vertical:
  de: Hubbewegung
  en: Lifts the load
  fr: Levage de la charge
help.single_move.vertical:
  de: 'Ja, wenn der Hinweg die Punktmassen hebt; eine Drehbewegung hebt auch Körper mit Schwerpunktabstand, stets mit waagerechtem Hebel gerechnet. Leer: nein.'
  en: 'Yes if the outward move lifts the point masses; a rotary move also lifts bodies with an offset, with the lever taken as level throughout. Empty: no.'
  fr: 'Oui si l’aller soulève les masses ponctuelles ; une rotation soulève aussi les corps excentrés, le bras étant toujours pris horizontal. Vide : non.'
key.single_move.accelerate:
  de: Beschleunigungszeit
  en: Time to accelerate
  fr: Temps d’accélération
help.single_move.accelerate:
  de: Die Zeit vom Stillstand bis zur vollen Geschwindigkeit.
  en: The time from rest to full speed.
  fr: Le temps entre l’arrêt et la pleine vitesse.
key.single_move.constant:
  de: Konstantfahrzeit
  en: Time at constant speed
  fr: Temps à vitesse constante
help.single_move.constant:
  de: 'Die Zeit zwischen den beiden Rampen. Leer: 0, also ein Dreieckprofil.'
  en: 'The time between the two ramps. Empty: 0, which is a triangular profile.'
  fr: 'Le temps entre les deux rampes. Vide : 0, soit un profil triangulaire.'
key.single_move.decelerate:
  de: Bremszeit
  en: Time to decelerate
  fr: Temps de freinage
help.single_move.decelerate:
  de: Die Zeit von der vollen Geschwindigkeit bis zum Stillstand.
  en: The time from full speed to rest.
  fr: Le temps entre la pleine vitesse et l’arrêt.
key.single_move.pause:
  de: Pausenzeit
  en: Pause
  fr: Temps de pause
help.single_move.pause:
  de: 'Der Stillstand nach jeder Bewegung. Leer: keine Pause.'
  en: 'The time at rest after each move. Empty: no pause.'
  fr: 'L’arrêt après chaque déplacement. Vide : pas de pause.'
help.servo_load.bodies:
  de: 'Alles, was beschleunigt wird; was geradlinig fährt, immer als Punktmasse, denn jede andere Form dreht um die Achse. Bei Zylinder, Stab und Quader genau eines angeben: Masse, Werkstoff oder Dichte.'
  en: All that is accelerated; give whatever travels in a line as a point mass, since every other shape turns about the axis. For a cylinder, rod or block give just one of mass, material and density.
  fr: Tout ce qui est accéléré ; ce qui se déplace en ligne droite est toujours une masse ponctuelle, car toute autre forme tourne autour de l’axe. Pour un cylindre, une barre ou un parallélépipède, indiquer soit la masse, soit le matériau, soit la masse volumique.
help.servo_load.work:
  de: Lasten, die wie ein Gewicht ihre Richtung behalten und auch im Stillstand wirken. Je Eintrag entweder Kraft und Wirkradius oder ein Moment angeben.
  en: Loads that keep their direction, like a weight, and act at rest too. For each, give either a force and its radius, or a torque.
  fr: Les charges qui gardent leur sens, comme un poids, et agissent aussi à l’arrêt. Pour chacune, indiquer soit un effort et son rayon, soit un couple.
help.servo_body.radius:
  de: 'Der Radius, auf dem die Punktmasse umläuft, oder der Wirkradius von Riemenscheibe oder Ritzel. Bei einer Spindel leer lassen: Er folgt aus der Steigung.'
  en: 'The radius that the point mass circles on, or that of the pulley or pinion. Leave it empty on a spindle: it follows from the lead.'
  fr: 'Le rayon sur lequel tourne la masse ponctuelle, ou celui de la poulie ou du pignon. Le laisser vide pour une vis : il découle du pas.'
help.servo_friction.radius:
  de: 'Der Radius, an dem die Reibkraft angreift; bei einer Linearführung der von Riemenscheibe oder Ritzel. Leer, nur bei einer Spindel: Er folgt aus der Steigung.'
  en: 'The radius that the friction acts at; for a linear guide, that of the pulley or pinion. Empty, only on a spindle: it follows from the lead.'
  fr: 'Le rayon auquel agit le frottement ; pour un guidage linéaire, celui de la poulie ou du pignon. Vide, seulement pour une vis : il découle du pas.'
help.servo_work.force:
  de: Positiv, wenn sie gegen die positive Richtung (den Hinweg) wirkt; negativ, wenn sie in diese Richtung zieht.
  en: Positive if it acts against the positive direction (the outward move); negative if it pulls that way.
  fr: Positif s’il s’oppose au sens positif (l’aller) ; négatif s’il tire dans ce sens.
help.servo_work.radius:
  de: 'Der Hebelarm der Kraft, etwa der Wirkradius von Riemenscheibe oder Ritzel. Leer, nur bei einer Spindel: Er folgt aus der Steigung.'
  en: 'The force’s lever, such as the radius of the pulley or pinion. Empty, only on a spindle: it follows from the lead.'
  fr: 'Le bras de levier de l’effort, par exemple le rayon de la poulie ou du pignon. Vide, seulement pour une vis : il découle du pas.'
help.servo_work.torque:
  de: Statt Kraft und Wirkradius. Positiv, wenn es gegen die positive Drehrichtung wirkt.
  en: In place of force and radius. Positive if it acts against the positive direction.
  fr: À la place de l’effort et du rayon. Positif s’il s’oppose au sens positif.
key.bearing_offsets.radial_offset:
  de: Abstand der Radialkraft
  en: Radial force offset
  fr: Distance de l’effort radial
help.bearing_offsets.radial_offset:
  de: Der Abstand $x_2$ von der Schulter der Abtriebswelle bis zur Radialkraft, etwa bis zur Mitte von Riemenscheibe oder Ritzel.
  en: The distance $x_2$ from the output shaft’s shoulder to the radial force, such as to the middle of the pulley or pinion.
  fr: La distance $x_2$ entre l’épaulement de l’arbre de sortie et l’effort radial, par exemple le milieu de la poulie ou du pignon.
key.bearing_offsets.axial_offset:
  de: Hebelarm der Axialkraft
  en: Lever of the axial force
  fr: Levier de l’effort axial
help.bearing_offsets.axial_offset:
  de: 'Der Abstand $y_2$ der Axialkraft von der Wellenachse. Leer: 0.'
  en: 'The distance $y_2$ of the axial force from the shaft’s axis. Empty: 0.'
  fr: 'La distance $y_2$ entre l’effort axial et l’axe de l’arbre. Vide : 0.'
key.given_motor.inertia:
  de: Rotorträgheit
  en: Rotor inertia
  fr: Inertie du rotor
help.given_motor.inertia:
  de: Das Massenträgheitsmoment des Motors. Ohne es kann der Nachweis des Motormoments nicht bestehen.
  en: The motor’s moment of inertia. Without it the check of the motor’s torque for the cycle cannot pass.
  fr: Le moment d’inertie du moteur. Sans lui, la vérification du couple moteur pour le cycle ne peut pas être satisfaite.
key.given_motor.peak_torque:
  de: Spitzenmoment
  en: Peak torque
  fr: Couple crête
help.given_motor.peak_torque:
  de: 'Das größte Motormoment, so wie es im Regler begrenzt ist. Leer: Das Motormoment wird nicht geprüft.'
  en: 'The motor’s highest torque, as limited in the drive. Empty: the motor’s torque is not checked.'
  fr: 'Le couple maximal du moteur, tel que le variateur le limite. Vide : le couple moteur n’est pas vérifié.'
key.given_motor.max_speed:
  de: Höchstdrehzahl
  en: Highest speed
  fr: Vitesse maximale
help.given_motor.max_speed:
  de: 'Die höchste Motordrehzahl; sie begrenzt die Übersetzung bei der Auswahl. Leer: Die Motordrehzahl wird nicht geprüft.'
  en: 'The motor’s highest speed, which limits the ratio in selection. Empty: the motor’s speed is not checked.'
  fr: 'La vitesse maximale du moteur, qui limite le rapport lors de la sélection. Vide : la vitesse du moteur n’est pas vérifiée.'
key.given_motor.shaft:
  de: Wellendurchmesser
  en: Shaft diameter
  fr: Diamètre de l’arbre
help.given_motor.shaft:
  de: 'Der Durchmesser der Motorwelle. Leer: Ob sie in die Klemmnabe des Getriebes passt, wird nicht geprüft.'
  en: 'The diameter of the motor’s shaft. Empty: whether it fits the gearbox’s clamping hub is not checked.'
  fr: 'Le diamètre de l’arbre moteur. Vide : son montage dans le moyeu de serrage du réducteur n’est pas vérifié.'
about.servo-gearbox:
  de: Nur das Getriebe, aus einem Lastzyklus
  en: The gearbox alone, from a load cycle
  fr: Le réducteur seul, d’après un cycle de charge
