# The method servo-axis. It shares the words of servo-gearbox.

method.servo-axis:
  de: Servoachse mit Getriebe und Motor
  en: Servo axis with gearbox and motor
  fr: Axe servo avec réducteur et moteur
part.servo-axis:
  de: Getriebe und Motor
  en: Gearbox and motor
  fr: Réducteur et moteur
part.servo-motor:
  de: Servomotor
  en: Servo motor
  fr: Servomoteur
table.axis_motor:
  de: Auslegung des Motors
  en: Sizing the motor
  fr: Dimensionnement du moteur
table.stopping:
  de: Bremse und Momentgrenze
  en: Brake and torque limit
  fr: Frein et limite de couple
grid.motor:
  de: Alle Phasen am Motor
  en: All phases at the motor
  fr: Toutes les phases au moteur
item.move:
  de: Fahrt {number}
  en: Move {number}
  fr: Course {number}
phase.of_move:
  de: '{move}: {phase}'
  en: '{move}: {phase}'
  fr: '{move} : {phase}'
input.mechanism:
  de: Mechanik
  en: Mechanism
  fr: Mécanisme
input.shaft:
  de: Lage der Welle
  en: Position of the shaft
  fr: Position de l’arbre
input.balance:
  de: Außermittige Körper
  en: Off-centre bodies
  fr: Corps excentrés
input.bearing:
  de: Lagerung der Last
  en: Bearings of the load
  fr: Paliers de la charge
input.brake:
  de: Haltebremse
  en: Holding brake
  fr: Frein de maintien
input.motor_series:
  de: Motorbaureihe
  en: Motor series
  fr: Série de moteurs
mechanism.belt:
  de: Zahnriemen
  en: toothed belt
  fr: courroie crantée
mechanism.rack:
  de: Ritzel und Zahnstange
  en: rack and pinion
  fr: pignon et crémaillère
mechanism.screw:
  de: Spindel
  en: screw
  fr: vis
mechanism.rotary:
  de: Drehachse
  en: rotary axis
  fr: axe rotatif
balance.balanced:
  de: ausgewuchtet
  en: balanced
  fr: équilibrés
balance.one_side:
  de: alle auf einer Seite
  en: all on one side
  fr: tous du même côté
bearing.separate:
  de: eigene Lager
  en: its own
  fr: paliers propres
gearbox.none:
  de: keines, Direktantrieb
  en: none, direct drive
  fr: aucun, entraînement direct
brake.parking:
  de: im Motor, bei Abschaltung
  en: in the motor, with power off
  fr: au moteur, hors tension
brake.pauses:
  de: im Motor, auch in Pausen
  en: in the motor, in pauses too
  fr: au moteur, aussi en pause
brake.external:
  de: extern
  en: external
  fr: externe
brake.none:
  de: keine
  en: none
  fr: aucun
sketch.drive:
  de: Antrieb
  en: Drive
  fr: Entraînement
figure.mechanism:
  de: Die Mechanik, nicht maßstäblich.
  en: The mechanism, not to scale.
  fr: Le mécanisme, sans échelle.
figure.axis_cycle:
  de: Position, Abtriebsdrehzahl und Abtriebsmoment über einen Zyklus.
  en: Position, output speed and output torque over one cycle.
  fr: Position, vitesse et couple de sortie sur un cycle.
figure.motor_plane:
  de: Der Zyklus in den Grenzlinien des Motors.
  en: The cycle within the motor’s limit lines.
  fr: Le cycle dans les limites du moteur.
figure.inertias:
  de: Die Trägheiten, auf den Motor bezogen.
  en: The inertias, referred to the motor.
  fr: Les inerties, ramenées au moteur.
legend.cycle:
  de: Zyklus
  en: cycle
  fr: cycle
legend.shocked_cycle:
  de: Zyklus, mal $f_s$
  en: cycle, times $f_s$
  fr: cycle, fois $f_s$
legend.upper_edge:
  de: '{of}, obere Hülle'
  en: '{of}, upper edge'
  fr: '{of}, enveloppe haute'
legend.peak_line:
  de: Spitzenmoment
  en: peak torque
  fr: couple de pointe
legend.continuous_line:
  de: Dauermoment
  en: continuous torque
  fr: couple continu
legend.thermal_point:
  de: thermischer Punkt
  en: thermal point
  fr: point thermique
inertia.travelling:
  de: Linearmasse
  en: Travelling mass
  fr: Masse mobile
inertia.payload:
  de: Nutzlast
  en: Payload
  fr: Charge utile
inertia.bodies:
  de: Drehteile
  en: Turning bodies
  fr: Corps tournants
inertia.stage:
  de: Vorgelege
  en: Stage
  fr: Étage
inertia.load:
  de: Last
  en: Load
  fr: Charge
inertia.gearbox:
  de: Getriebe
  en: Gearbox
  fr: Réducteur
inertia.rotor:
  de: Rotor
  en: Rotor
  fr: Rotor
pairs.named:
  de: Der Antrieb ist vorgegeben; es wurde nicht ausgewählt.
  en: The drive is specified; no selection was made.
  fr: L’entraînement est imposé ; aucune sélection n’a été faite.
pairs.empty:
  de: Der Katalog enthält nichts, was zu den Vorgaben passt.
  en: The catalogue has nothing that fits the specification.
  fr: Le catalogue ne contient rien qui réponde aux données.
pairs.missed:
  de: Keine der {count} Kombinationen erfüllt alle Nachweise. Die Rechnung zeigt die, die ihnen am nächsten kommt.
  en: Of {count} combinations, none meets every check. The calculation shows the one that comes nearest.
  fr: Aucune des {count} combinaisons ne satisfait à toutes les vérifications. Le calcul montre la plus proche.
selection.withheld:
  de: Die Last steht nicht fest; deshalb wird keine Kombination empfohlen.
  en: The load is in doubt, so no combination is recommended.
  fr: La charge est incertaine ; aucune combinaison n’est donc recommandée.
pairs.selected:
  de: Von {count} Paaren zählen die, die mit der kleinsten möglichen oder der nächsten Getriebegröße genügen. Gewählt
    ist {order} mit den wenigsten Warnungen; es steht oben. Die übrigen genügen auch. Die Prozentwerte sind Auslastungen;
    beim Getriebe die höchste aus Momenten und Kräften.
  en: Of {count} pairs, those count that pass with the smallest possible gearbox size or the next. The selected one is
    {order} with the fewest warnings; it stands first. The others would serve too. The percentages are utilisations; for
    the gearbox, the highest of its torques and forces.
  fr: Sur {count} paires, on retient celles qui conviennent avec la plus petite taille de réducteur possible ou la suivante.
    Le choix est {order} avec le moins d’avertissements ; il figure en tête. Les autres conviennent aussi. Les pourcentages
    sont des taux d’utilisation ; pour le réducteur, le plus élevé des couples et des efforts.
pairs.motors:
  de: Von {count} Motoren ist {order} mit den wenigsten Warnungen gewählt; er steht oben. Die übrigen genügen auch. Die
    Prozentwerte sind Auslastungen.
  en: Of {count} motors, the selected one is {order} with the fewest warnings; it stands first. The others would serve
    too. The percentages are utilisations.
  fr: Sur {count} moteurs, le choix est {order} avec le moins d’avertissements ; il figure en tête. Les autres conviennent
    aussi. Les pourcentages sont des taux d’utilisation.
pairs.by_size:
  de: der kleinste Antrieb
  en: the smallest
  fr: le plus petit entraînement
pairs.by_price:
  de: der preiswerteste Antrieb
  en: the cheapest
  fr: l’entraînement le moins cher
compared.size:
  de: Größe
  en: Size
  fr: Taille
compared.ratio:
  de: $i$
  en: $i$
  fr: $i$
compared.speed:
  de: $n_1max$
  en: $n_1max$
  fr: $n_1max$
compared.gearbox_use:
  de: Getriebe
  en: Gearbox
  fr: Réducteur
compared.peak_use:
  de: Motor, Spitze
  en: Motor, peak
  fr: Moteur, pointe
compared.heat_use:
  de: Motor, Wärme
  en: Motor, heat
  fr: Moteur, chaleur
compared.inertia_ratio:
  de: $λ$
  en: $λ$
  fr: $λ$
compared.price:
  de: Preis
  en: Price
  fr: Prix
price.amount:
  de: '{amount} {currency}'
  en: '{amount} {currency}'
  fr: '{amount} {currency}'
price.parts:
  de: '{gearbox} + {motor}'
  en: '{gearbox} + {motor}'
  fr: '{gearbox} + {motor}'
symbol.travelling_mass:
  de: Bewegte Masse
  en: Travelling mass
  fr: Masse mobile
symbol.counterweight:
  de: Gegengewicht
  en: Counterweight
  fr: Contrepoids
symbol.incline:
  de: Neigung
  en: Incline
  fr: Inclinaison
symbol.pitch_diameter:
  de: Wirkdurchmesser
  en: Pitch diameter
  fr: Diamètre primitif
symbol.drag:
  de: Konstante Reibung
  en: Constant friction
  fr: Frottement constant
symbol.pretension:
  de: Vorspannung je Trum
  en: Pretension of one span
  fr: Tension de pose par brin
symbol.tooth_pressure_angle:
  de: Eingriffswinkel
  en: Pressure angle
  fr: Angle de pression
symbol.helix_angle:
  de: Schrägungswinkel
  en: Helix angle
  fr: Angle d’hélice
symbol.payload_radius:
  de: Radius der Nutzlast
  en: Radius of the payload
  fr: Rayon de la charge utile
symbol.start_angle:
  de: Anfangswinkel
  en: Start angle
  fr: Angle de départ
symbol.stage_efficiency:
  de: Wirkungsgrad der Stufe
  en: Efficiency of the stage
  fr: Rendement de l’étage
symbol.stage_inertia:
  de: Trägheit der Stufe
  en: Inertia of the stage
  fr: Inertie de l’étage
symbol.given_radial_force:
  de: Vorgegebene Radialkraft
  en: Given radial force
  fr: Effort radial donné
symbol.given_axial_force:
  de: Vorgegebene Axialkraft
  en: Given axial force
  fr: Effort axial donné
symbol.bodies_inertia:
  de: Trägheit der Drehteile
  en: Inertia of the turning bodies
  fr: Inertie des corps tournants
symbol.bodies_mass:
  de: Masse der Drehteile
  en: Mass of the turning bodies
  fr: Masse des corps tournants
symbol.bodies_unbalance:
  de: Unwucht der Drehteile
  en: Unbalance of the bodies
  fr: Balourd des corps
symbol.unbalance:
  de: Unwucht
  en: Unbalance
  fr: Balourd
symbol.largest_payload:
  de: Größte Nutzlast
  en: Largest payload
  fr: Charge utile maximale
symbol.move_time:
  de: Fahrzeit
  en: Time of the move
  fr: Durée de la course
symbol.payload:
  de: Nutzlast
  en: Payload
  fr: Charge utile
symbol.process_force:
  de: Prozesskraft
  en: Process force
  fr: Effort de travail
symbol.process_torque:
  de: Prozessmoment
  en: Process torque
  fr: Couple de travail
symbol.held_force:
  de: Prozesskraft in der Pause
  en: Process force in the pause
  fr: Effort de travail en pause
symbol.held_torque:
  de: Prozessmoment in der Pause
  en: Process torque in the pause
  fr: Couple de travail en pause
symbol.top_speed:
  de: Sollgeschwindigkeit
  en: Set speed
  fr: Vitesse de consigne
symbol.reached_speed:
  de: Höchstgeschwindigkeit
  en: Top speed
  fr: Vitesse atteinte
symbol.angle_in_radians:
  de: Winkel im Bogenmaß
  en: Angle in radians
  fr: Angle en radians
symbol.direction:
  de: Bewegungsrichtung
  en: Direction of travel
  fr: Sens de marche
symbol.linear_acceleration:
  de: Beschleunigung
  en: Acceleration
  fr: Accélération
symbol.deceleration:
  de: Verzögerung
  en: Deceleration
  fr: Décélération
symbol.linear_speed:
  de: Geschwindigkeit
  en: Speed
  fr: Vitesse
symbol.axis_position:
  de: Position
  en: Position
  fr: Position
symbol.weight_force:
  de: Gewichtskraft in Fahrtrichtung
  en: Weight along the travel
  fr: Poids selon la course
symbol.lossless_torque:
  de: Lastmoment ohne Verluste
  en: Load torque without losses
  fr: Couple de charge sans pertes
symbol.mechanism_torque:
  de: Moment an der Mechanik
  en: Torque at the mechanism
  fr: Couple au mécanisme
symbol.output_acceleration:
  de: Beschleunigung am Abtrieb
  en: Acceleration at the output
  fr: Accélération en sortie
symbol.motor_torque:
  de: Motormoment
  en: Motor torque
  fr: Couple moteur
symbol.motor_rms_torque:
  de: Effektivmoment des Motors
  en: RMS motor torque
  fr: Couple moteur efficace
symbol.returned_energy:
  de: Rückspeiseenergie
  en: Returned energy
  fr: Énergie restituée
symbol.peak_drive_force:
  de: Größte Antriebskraft
  en: Peak driving force
  fr: Effort moteur maximal
symbol.largest_weight_torque:
  de: Gewichtsmoment am Abtrieb
  en: Weight torque at the output
  fr: Couple du poids en sortie
symbol.standstill_torque:
  de: Stillstandsmoment
  en: Standstill torque
  fr: Couple à l’arrêt
symbol.rated_motor_torque:
  de: Nennmoment des Motors
  en: Rated torque of the motor
  fr: Couple nominal du moteur
symbol.rated_motor_speed:
  de: Nenndrehzahl des Motors
  en: Rated speed of the motor
  fr: Vitesse nominale du moteur
symbol.corner_speed:
  de: Eckdrehzahl
  en: Corner speed
  fr: Vitesse de coude
symbol.thermal_time_constant:
  de: Thermische Zeitkonstante
  en: Thermal time constant
  fr: Constante de temps thermique
symbol.motor_brake_torque:
  de: Haltemoment der Bremse
  en: Holding torque of the brake
  fr: Couple de maintien du frein
symbol.torque_nearest_line:
  de: Moment nächst der Grenzlinie
  en: Torque nearest the limit line
  fr: Couple le plus près de la limite
symbol.peak_torque_at_speed:
  de: Spitzenmoment bei dieser Drehzahl
  en: Peak torque at that speed
  fr: Couple de pointe à cette vitesse
symbol.thermal_torque:
  de: Thermisch wirksames Moment
  en: Thermal torque
  fr: Couple thermique
symbol.thermal_speed:
  de: Thermisch wirksame Drehzahl
  en: Thermal speed
  fr: Vitesse thermique
symbol.continuous_torque_at_speed:
  de: Dauermoment bei dieser Drehzahl
  en: Continuous torque at that speed
  fr: Couple continu à cette vitesse
symbol.motor_use:
  de: Auslastung des Motors
  en: Utilisation of the motor
  fr: Utilisation du moteur
symbol.advised_use:
  de: Empfohlene Auslastung
  en: Advised utilisation
  fr: Utilisation conseillée
symbol.overload_time:
  de: Dauer der Überlast
  en: Time in overload
  fr: Durée de surcharge
symbol.longest_overload:
  de: Längste Überlast
  en: Longest overload
  fr: Surcharge la plus longue
symbol.torque_at_rest:
  de: Motormoment im Stillstand
  en: Motor torque at rest
  fr: Couple moteur à l’arrêt
symbol.allowed_torque_at_rest:
  de: Empfohlenes Haltemoment
  en: Advised torque at rest
  fr: Couple conseillé à l’arrêt
symbol.weight_at_brake:
  de: Gewichtsmoment an der Bremse
  en: Weight torque at the brake
  fr: Couple du poids au frein
symbol.allowed_brake_load:
  de: Zulässige Last der Bremse
  en: Allowed load on the brake
  fr: Charge admissible du frein
symbol.drive_inertia:
  de: Antriebsträgheit am Abtrieb
  en: Drive’s inertia at the output
  fr: Inertie motrice en sortie
symbol.emergency_torque_at_motor:
  de: Not-Aus-Grenze am Motor
  en: Emergency rating at the motor
  fr: Limite d’urgence au moteur
symbol.drive_limit:
  de: Momentgrenze im Regler
  en: Torque limit in the drive
  fr: Limite de couple du variateur
symbol.stall_time:
  de: Gewichtete Zeit im Stillstand
  en: Weighted time at standstill
  fr: Durée pondérée à l’arrêt
symbol.longest_stall:
  de: Zulässige Zeit im Stillstand
  en: Allowed time at standstill
  fr: Durée admissible à l’arrêt
symbol.dynamic_brake_torque:
  de: Dynamisches Bremsmoment
  en: Dynamic brake torque
  fr: Couple dynamique du frein
symbol.torque_to_stop:
  de: Nötiges Moment zum Anhalten
  en: Torque needed to stop
  fr: Couple nécessaire à l’arrêt
symbol.brake_delay:
  de: Schließzeit der Bremse
  en: Closing time of the brake
  fr: Temps de fermeture du frein
symbol.inertia_at_motor:
  de: Gesamte Trägheit am Motor
  en: All inertia at the motor
  fr: Inertie totale au moteur
symbol.speed_at_brake:
  de: Winkelgeschwindigkeit beim Einfall
  en: Speed as the brake closes
  fr: Vitesse à la fermeture du frein
symbol.braking_energy:
  de: Reibarbeit eines Halts
  en: Energy of one stop
  fr: Énergie d’un arrêt
symbol.brake_energy:
  de: Zulässige Reibarbeit
  en: Allowed energy of one stop
  fr: Énergie admissible d’un arrêt
symbol.emergency_force:
  de: Riemenkraft beim Bremseneinfall
  en: Belt force in the brake’s stop
  fr: Effort de courroie à l’arrêt par le frein
symbol.pretension_torque:
  de: Moment der Vorspannkraft
  en: Torque of the pretension
  fr: Couple de la précontrainte
symbol.mechanism_radial_force:
  de: Radialkraft der Mechanik
  en: Radial force of the mechanism
  fr: Effort radial du mécanisme
symbol.mechanism_axial_force:
  de: Axialkraft der Mechanik
  en: Axial force of the mechanism
  fr: Effort axial du mécanisme
symbol.counterweight_force:
  de: Zug mit Gegengewicht
  en: Pull with the counterweight
  fr: Traction avec contrepoids
symbol.share_at_motor:
  de: Anteil an der Trägheit am Motor
  en: Share of the inertia at the motor
  fr: Part de l’inertie au moteur
origin.instant:
  de: '{phase}, bei {time}'
  en: '{phase}, at {time}'
  fr: '{phase}, à {time}'
origin.with_direction:
  de: '{when}; $σ$ = {direction}'
  en: '{when}; $σ$ = {direction}'
  fr: '{when} ; $σ$ = {direction}'
origin.at_speed:
  de: '{when}; $n_1$ = {speed}'
  en: '{when}; $n_1$ = {speed}'
  fr: '{when} ; $n_1$ = {speed}'
origin.largest_at_rest:
  de: größter Betrag im Stillstand
  en: largest magnitude at rest
  fr: plus grande valeur à l’arrêt
origin.largest_weight:
  de: größter Betrag im Zyklus, ohne Verluste
  en: largest magnitude in the cycle, without losses
  fr: plus grande valeur du cycle, sans pertes
origin.weight_or_empty:
  de: größter Betrag im Zyklus oder ohne Nutzlast, ohne Verluste
  en: largest magnitude in the cycle or without the payload, without losses
  fr: plus grande valeur du cycle ou à vide, sans pertes
origin.unexplained_torque:
  de: größtes Moment, das die Trägheit nicht erklärt
  en: largest torque that the inertia does not explain
  fr: plus grand couple que l’inertie n’explique pas
origin.largest_in_crawl:
  de: größter Betrag im Stillstand oder in einer Fahrt unter {speed}
  en: largest magnitude at rest, or in a move under {speed}
  fr: plus grande valeur à l’arrêt ou dans un mouvement sous {speed}
origin.stall:
  de: Integral von ($T_1$/$T_0$)² über die Zeit oberhalb $T_0$, ununterbrochen unter {speed}
  en: integral of ($T_1$/$T_0$)² over the time above $T_0$, in one stretch under {speed}
  fr: intégrale de ($T_1$/$T_0$)² sur le temps au-dessus de $T_0$, d’un seul tenant sous {speed}
origin.usual_delay:
  de: angenommen; keine Herstellerangabe
  en: assumed; the maker’s figure is not known
  fr: supposé ; la valeur du fabricant est inconnue
origin.makers_curve:
  de: Kennlinie des Herstellers bei {speed}
  en: the maker’s curve at {speed}
  fr: courbe du fabricant à {speed}
origin.below_corner:
  de: $T_M$, bis zur Eckdrehzahl
  en: $T_M$, up to the corner speed
  fr: $T_M$, jusqu’à la vitesse de coude
origin.short_cycle:
  de: $T_eff$, da der Zyklus höchstens {longest} dauert
  en: $T_eff$, as the cycle lasts {longest} at most
  fr: $T_eff$, car le cycle dure au plus {longest}
origin.long_cycle:
  de: 'Zyklus über {longest}: Wurzel des höchsten $y$ aus $y$′ = ($T_1$² − $y$)/$τ$, eingeschwungen'
  en: 'cycle over {longest}: root of the highest $y$ in $y$′ = ($T_1$² − $y$)/$τ$, once settled'
  fr: 'cycle de plus de {longest} : racine du plus grand $y$ de $y$′ = ($T_1$² − $y$)/$τ$, en régime établi'
origin.no_time_constant:
  de: $T_1max$, da der Zyklus über {longest} dauert und $τ$ nicht bekannt ist
  en: $T_1max$, as the cycle lasts over {longest} and $τ$ is not known
  fr: $T_1max$, car le cycle dépasse {longest} et $τ$ est inconnue
origin.highest_speed:
  de: $n_1max$, bei langem Zyklus
  en: $n_1max$, in a long cycle
  fr: $n_1max$, pour un cycle long
origin.overloaded:
  de: Zeit über 2 $T_0$ je Zyklus
  en: time above 2 $T_0$ in a cycle
  fr: temps au-dessus de 2 $T_0$ par cycle
check.axis.belt_tension:
  de: Riemenkraft gegen Vorspannung
  en: Belt force against pretension
  fr: Effort face à la tension de pose
check.axis.motor_speed:
  de: Motordrehzahl
  en: Motor speed
  fr: Vitesse du moteur
check.axis.motor_peak:
  de: Spitzenmoment des Motors
  en: Peak torque of the motor
  fr: Couple de pointe du moteur
check.axis.line.motor_peak:
  de: Motormoment bei Drehzahl
  en: Motor torque at speed
  fr: Couple moteur selon la vitesse
check.axis.curve.motor_peak:
  de: Motormoment bei Drehzahl
  en: Motor torque at speed
  fr: Couple moteur selon la vitesse
check.axis.motor_heat:
  de: Thermisches Motormoment
  en: Thermal motor torque
  fr: Couple moteur thermique
check.axis.motor_margin:
  de: Auslastung des Motors
  en: Utilisation of the motor
  fr: Utilisation du moteur
check.axis.motor_overload:
  de: Dauer der Überlast
  en: Time in overload
  fr: Durée de surcharge
check.axis.motor_hold:
  de: Motormoment im Stillstand
  en: Motor torque at rest
  fr: Couple moteur à l’arrêt
check.axis.inertia_ratio:
  de: Trägheitsverhältnis
  en: Inertia ratio
  fr: Rapport d’inertie
check.axis.brake:
  de: Moment an der Haltebremse
  en: Torque on the holding brake
  fr: Couple au frein de maintien
check.axis.brake_stop:
  de: Anhalten mit der Bremse
  en: Stopping with the brake
  fr: Arrêt par le frein
check.axis.estimated.brake_stop:
  de: Anhalten mit der Bremse
  en: Stopping with the brake
  fr: Arrêt par le frein
check.axis.brake_energy:
  de: Reibarbeit der Bremse
  en: Energy in the brake
  fr: Énergie au frein
check.axis.level.brake_energy:
  de: Reibarbeit der Bremse
  en: Energy in the brake
  fr: Énergie au frein
check.axis.emergency_belt:
  de: Riemenkraft beim Bremseneinfall
  en: Belt force in the brake’s stop
  fr: Effort de courroie à l’arrêt par le frein
check.axis.counterweight:
  de: Beschleunigung des Gegengewichts
  en: Acceleration of the counterweight
  fr: Accélération du contrepoids
check.axis.stall.motor_hold:
  de: Überlast im Stillstand
  en: Overload at standstill
  fr: Surcharge à l’arrêt
check.axis.emergency_torque:
  de: Not-Halt-Moment der Bremse
  en: Emergency torque by the brake
  fr: Couple d’urgence dû au frein
check.axis.drive_limit:
  de: Motormoment am Getriebe
  en: Motor torque on the gearbox
  fr: Couple moteur sur le réducteur
remedy.axis.belt_tension:
  de: Das Leertrum wird schlaff, und der Riemen kann springen. Auf mindestens {actual} vorspannen, was das Lager stärker
    belastet, oder die Kraft um {cut} senken.
  en: The slack span goes loose, and the belt may jump. Pretension it to {actual} at least, which adds to the bearing’s
    load, or lower the force by {cut}.
  fr: Le brin mou se détend et la courroie peut sauter. La tendre à {actual} au moins, ce qui charge davantage le palier,
    ou réduire l’effort de {cut}.
remedy.axis.motor_speed:
  de: Die Drehzahl um {cut} senken oder einen Motor für {actual} wählen. Eine kleinere Übersetzung hilft auch, braucht
    aber mehr Moment.
  en: Lower the speed by {cut}, or take a motor for {actual}. A smaller ratio helps too, but needs more torque.
  fr: Réduire la vitesse de {cut} ou choisir un moteur pour {actual}. Un rapport plus petit aide aussi, mais demande plus
    de couple.
remedy.axis.motor_peak:
  de: Der Motor kann den Zyklus nicht fahren. Mit demselben Rotor braucht er {actual} bei Drehzahlen bis {speed}; sonst die Rampen verlängern oder die Übersetzung ändern.
  en: The motor cannot drive the cycle. With the same rotor it needs {actual}, at speeds up to {speed}; otherwise lengthen the ramps or change the ratio.
  fr: Le moteur ne peut pas suivre le cycle. À rotor égal, il lui faut {actual} jusqu’à {speed} ; sinon allonger les rampes ou changer de rapport.
remedy.axis.line.motor_peak:
  de: Der Zyklus liegt über unserer Geraden, die vorsichtig ist. Die Kennlinie des Herstellers als peak_curve angeben
    oder einen Motor wählen, der bei dieser Drehzahl {actual} gibt.
  en: The cycle lies above our straight line, which errs on the low side. Give the maker’s curve as peak_curve, or take
    a motor that gives {actual} at that speed.
  fr: Le cycle dépasse notre droite, qui est prudente. Indiquer la courbe du fabricant sous peak_curve, ou choisir un
    moteur qui donne {actual} à cette vitesse.
remedy.axis.curve.motor_peak:
  de: Der Zyklus liegt über der Kennlinie. Das Moment bei dieser Drehzahl um {cut} senken oder einen Motor wählen, der
    dort {actual} gibt.
  en: The cycle lies above the maker’s curve. Lower the torque at that speed by {cut}, or take a motor that gives {actual}
    there.
  fr: Le cycle dépasse la courbe du fabricant. Réduire de {cut} le couple à cette vitesse, ou choisir un moteur qui y
    donne {actual}.
remedy.axis.motor_heat:
  de: Der Motor wird zu heiß. Das thermisch wirksame Moment um {cut} senken, etwa durch eine größere Übersetzung oder
    eine in den Pausen geschlossene Bremse, oder einen Motor für dauernd {actual} wählen.
  en: The motor will overheat. Lower the thermal torque by {cut}, perhaps by a larger ratio or a brake that holds in the
    pauses, or take a motor for a continuous {actual}.
  fr: Le moteur va surchauffer. Réduire le couple thermique de {cut}, par un rapport plus grand ou un frein serré en pause,
    ou choisir un moteur pour {actual} en continu.
remedy.axis.motor_margin:
  de: Es bleibt wenig für Regelung, Verschleiß und kaltes Fett. Hersteller raten zu höchstens {limit}; einen stärkeren
    Motor wählen oder den Zyklus entschärfen.
  en: Little is left for control, wear and cold grease. Makers advise {limit} at most; take a stronger motor or ease the
    cycle.
  fr: Il reste peu pour la régulation, l’usure et la graisse froide. Les fabricants conseillent {limit} au plus ; choisir
    un moteur plus fort ou adoucir le cycle.
remedy.axis.motor_overload:
  de: Der Motor gibt {actual} lang mehr als das doppelte Stillstandsmoment. Die Überlastkennlinien von Motor und Regler
    prüfen.
  en: The motor gives over twice its standstill torque for {actual}. Check the overload curves of motor and drive.
  fr: Le moteur donne plus du double de son couple à l’arrêt pendant {actual}. Vérifier les courbes de surcharge du moteur
    et du variateur.
remedy.axis.motor_hold:
  de: Im Stillstand erwärmt der Strom die Wicklung ungleich. Das Haltemoment um {cut} senken, etwa durch ein Gegengewicht,
    eine größere Übersetzung oder die Bremse.
  en: At rest the current heats the winding unevenly. Lower the held torque by {cut}, perhaps by a counterweight, a larger
    ratio or the brake.
  fr: À l’arrêt, le courant chauffe inégalement le bobinage. Réduire le couple de maintien de {cut}, par un contrepoids,
    un rapport plus grand ou le frein.
remedy.axis.inertia_ratio:
  de: 'Die Achse wird schwer zu regeln sein. Das Trägheitsverhältnis um {cut} senken: Es fällt mit größerer Übersetzung
    und schwererem Rotor.'
  en: 'The axis will be hard to control. Lower the inertia ratio by {cut}: it falls with a larger ratio and with a heavier
    rotor.'
  fr: 'L’axe sera difficile à régler. Réduire le rapport d’inertie de {cut} : il baisse avec un rapport plus grand et
    un rotor plus lourd.'
remedy.axis.brake:
  de: Die Bremse hält die Last nicht sicher. Das Moment an ihr um {cut} senken, etwa durch eine größere Übersetzung, oder
    eine stärkere Bremse wählen.
  en: The brake will not hold the load safely. Lower the torque on it by {cut}, perhaps by a larger ratio, or take a stronger
    brake.
  fr: Le frein ne tiendra pas la charge en sécurité. Réduire de {cut} le couple qu’il subit, par un rapport plus grand,
    ou choisir un frein plus fort.
remedy.axis.brake_stop:
  de: Die Bremse kann die sinkende Last nicht sicher anhalten. Eine größere Übersetzung wählen, oder eine Bremse mit einem dynamischen Moment von mindestens {actual}. {energy}
  en: The brake cannot safely stop the load while it is lowered. Take a larger ratio, or a brake with a dynamic torque of {actual} at least. {energy}
  fr: Le frein ne peut pas arrêter sûrement la charge en descente. Choisir un rapport plus grand, ou un frein d’un couple dynamique d’au moins {actual}. {energy}
remedy.axis.estimated.brake_stop:
  de: Nach unserer Schätzung hält die Bremse die sinkende Last nicht an. Beim Hersteller ihr dynamisches Moment erfragen; nötig sind mindestens {actual}. {energy}
  en: By our estimate the brake does not stop the load while it is lowered. Ask the maker for its dynamic torque, which must be {actual} at least. {energy}
  fr: Selon notre estimation, le frein n’arrête pas la charge en descente. Demander au fabricant son couple dynamique, qui doit être d’au moins {actual}. {energy}
remedy.axis.then.brake_energy:
  de: Mit diesem Moment muss sie {energy} je Bremsung aufnehmen.
  en: With that torque it must take {energy} in one stop.
  fr: Avec ce couple, il doit absorber {energy} par arrêt.
remedy.axis.ask_energy:
  de: Auch die Energie einer Bremsung prüfen.
  en: Check the energy of a stop too.
  fr: Vérifier aussi l’énergie d’un arrêt.
instead.more_pretension:
  de: Das Leertrum wird schlaff, und der Riemen kann überspringen. Die Riemenkraft senken; mehr Vorspannung verlangt ein stärkeres Lager oder ein eigenes für die Scheibe.
  en: The slack span goes loose, and the belt may jump. Lower the belt’s force; more pretension needs a stronger bearing, or a separate one for the pulley.
  fr: Le brin mou se détend et la courroie peut sauter. Réduire l’effort de la courroie ; plus de précontrainte demande un palier plus fort, ou un palier propre à la poulie.
remedy.axis.brake_energy:
  de: Ein Halt aus voller Fahrt überhitzt die Bremse, und die Last kann fallen. Eine Bremse für {actual} wählen oder die Motordrehzahl senken.
  en: A stop from full speed overheats the brake, and the load may fall. Take a brake for {actual}, or lower the motor’s speed.
  fr: Un arrêt à pleine vitesse surchauffe le frein, et la charge peut tomber. Choisir un frein pour {actual} ou réduire la vitesse du moteur.
remedy.axis.level.brake_energy:
  de: Ein Halt aus voller Fahrt schädigt die Bremse. Erst mit dem Motor abbremsen oder eine Bremse für {actual} wählen.
  en: A stop from full speed damages the brake. Slow down with the motor first, or take a brake for {actual}.
  fr: Un arrêt à pleine vitesse endommage le frein. Ralentir d’abord par le moteur, ou choisir un frein pour {actual}.
remedy.axis.emergency_belt:
  de: Fällt die Bremse in der Fahrt ein, wird das Leertrum schlaff. Auf mindestens {actual} vorspannen, was das Lager stärker belastet, oder eine schwächere Bremse wählen.
  en: If the brake closes in motion, the slack span goes loose. Pretension the belt to {actual} at least, which adds to the bearing’s load, or take a weaker brake.
  fr: Si le frein tombe en marche, le brin mou se détend. Tendre la courroie à {actual} au moins, ce qui charge le palier, ou choisir un frein plus faible.
bound.axis.emergency_belt:
  de: Über {bound} springt der Riemen.
  en: Above {bound} the belt jumps.
  fr: Au-delà de {bound}, la courroie saute.
remedy.axis.counterweight:
  de: Das Seil des Gegengewichts wird schlaff und reißt danach an. Mit weniger als {limit} beschleunigen und verzögern.
  en: The counterweight’s rope goes slack, and then jerks tight. Accelerate and decelerate at less than {limit}.
  fr: Le câble du contrepoids se détend, puis se tend d’un coup. Accélérer et décélérer à moins de {limit}.
remedy.axis.stall.motor_hold:
  de: Der Motor steht oder kriecht über seinem Stillstandsmoment; eine Phase der Wicklung trägt dann den ganzen Strom. Das Moment senken, die Zeit verkürzen oder den Hersteller fragen.
  en: The motor stands or crawls above its standstill torque, so one phase of the winding carries the current. Lower that torque, shorten its time, or ask the maker.
  fr: Le moteur reste à l’arrêt ou rampe au-dessus de son couple à l’arrêt ; une seule phase porte alors le courant. Réduire ce couple ou sa durée, ou consulter le fabricant.
remedy.axis.emergency_torque:
  de: Fällt die Bremse in der Fahrt ein, überlastet sie das Getriebe. Ein Getriebe mit $T_2Not$ ≥ {actual} wählen oder
    eine schwächere Bremse.
  en: If the brake closes in motion, it overloads the gearbox. Take a gearbox with $T_2Not$ ≥ {actual}, or a weaker brake.
  fr: Si le frein se serre en marche, il surcharge le réducteur. Choisir un réducteur avec $T_2Not$ ≥ {actual}, ou un
    frein plus faible.
remedy.axis.drive_limit:
  de: Der Zyklus braucht {actual} am Motor. Bei einer Blockade hält das Getriebe nur {limit} aus, sodass keine Grenze
    im Regler es schützt. Einen leichteren Rotor oder eine kleinere Übersetzung wählen.
  en: The cycle needs {actual} at the motor. In a jam the gearbox bears only {limit}, so no limit in the drive protects
    it. Take a lighter rotor or a smaller ratio.
  fr: Le cycle demande {actual} au moteur. En cas de blocage, le réducteur ne supporte que {limit} ; aucune limite du
    variateur ne le protège donc. Choisir un rotor plus léger ou un rapport plus petit.
reason.above_peak_line:
  de: Der Motor läuft bis {speed}, doch seine Grenzlinie ist nur bis {end} bekannt. Die Kennlinie des Herstellers als
    peak_curve angeben oder langsamer fahren.
  en: The motor runs up to {speed}, but its limit line is known only up to {end}. Give the maker’s curve as peak_curve,
    or run it slower.
  fr: Le moteur monte à {speed}, mais sa limite n’est connue que jusqu’à {end}. Indiquer la courbe du fabricant sous peak_curve,
    ou ralentir.
reason.above_continuous_line:
  de: Der Motor läuft bis {speed}, doch sein Dauermoment ist nur bis {end} bekannt. Die S1-Kennlinie als continuous_curve
    angeben oder langsamer fahren.
  en: The motor runs up to {speed}, but its continuous torque is known only up to {end}. Give the S1 curve as continuous_curve,
    or run it slower.
  fr: Le moteur monte à {speed}, mais son couple continu n’est connu que jusqu’à {end}. Indiquer la courbe S1 sous continuous_curve,
    ou ralentir.
reason.no_brake:
  de: 'Ohne Strom kann die Last absinken: Sie wirkt mit {torque} am Abtrieb. Eine Bremse vorsehen (brake: parking oder
    external).'
  en: 'With the power off the load may fall: it acts with {torque} at the output. Provide a brake (brake: parking or external).'
  fr: 'Hors tension, la charge peut tomber : elle exerce {torque} en sortie. Prévoir un frein (brake: parking ou external).'
reason.suspected_weight:
  de: Die Bremse genügt nicht, wenn das Moment von {torque} in der Aufzeichnung ein Gewicht ist. Das größte Gewichtsmoment angeben (weight), bei waagerechter Achse 0 Nm.
  en: The brake is not sufficient if the recording’s torque of {torque} is a weight. Give the largest weight torque as weight; for a level axis it is 0 Nm.
  fr: Le frein ne suffit pas si le couple de {torque} de l’enregistrement est un poids. Indiquer le plus grand couple de pesanteur (weight), 0 Nm pour un axe horizontal.
reason.one_sided:
  de: Die Körper gelten als ausgewuchtet, doch {body} überwiegt alle anderen zusammen. Das Gegenstück angeben oder mit Unwucht rechnen.
  en: The bodies are said to be balanced, but {body} outweighs all the others together. List its counterpart, or calculate with the unbalance.
  fr: Les corps sont dits équilibrés, mais {body} l’emporte sur tous les autres réunis. Indiquer sa contrepartie, ou calculer avec le balourd.
reason.never_rests:
  de: Die Aufzeichnung ist zu kurz und zeigt keinen Stillstand; das Gewichtsmoment ist daher nicht bekannt. Es als weight angeben oder auch eine Pause aufzeichnen.
  en: The trace is too short and shows no rest, so the weight’s torque is not known. Give it as weight, or record a pause too.
  fr: L’enregistrement est trop court et ne montre aucun arrêt ; le couple du poids est donc inconnu. L’indiquer par weight, ou enregistrer aussi une pause.
reason.axial_load:
  de: 'Die Lebensdauerformel gilt nur für $F_2am$ ≤ $f$ · $F_2rm$ und $x_2$ > 0. Das Lager vom Hersteller nachrechnen
    lassen oder die Mechanik eigens lagern (bearing: separate).'
  en: 'The life formula holds only for $F_2am$ ≤ $f$ · $F_2rm$ and $x_2$ > 0. Have the manufacturer check the bearing,
    or give the mechanism its own (bearing: separate).'
  fr: 'La formule de durée ne vaut que pour $F_2am$ ≤ $f$ · $F_2rm$ et $x_2$ > 0. Faire vérifier le palier par le fabricant,
    ou donner au mécanisme ses propres paliers (bearing: separate).'
reason.body_without_mass:
  de: Ein Körper hat nur eine Trägheit, sodass sein Gewicht auf dem Lager fehlt. Seine Masse als mass angeben.
  en: A body has only an inertia, so its weight on the bearing is missing. Give its mass.
  fr: Un corps n’a qu’une inertie ; son poids sur le palier manque donc. Indiquer sa masse sous mass.
notice.drive_limit:
  de: Das Motormoment im Regler auf {torque} begrenzen.
  en: Limit the motor’s torque in the drive to {torque}.
  fr: Limiter le couple moteur à {torque} dans le variateur.
notice.estimated_corner:
  de: Die Eckdrehzahl des Motors ist unsere Schätzung; mit der Kennlinie des Herstellers vergleichen.
  en: The motor’s corner speed is our estimate; compare it with the maker’s curve.
  fr: La vitesse de coude du moteur est notre estimation ; la comparer à la courbe du fabricant.
notice.rotor_without_brake:
  de: Die Trägheit der Bremse fehlt, falls inertia sie nicht enthält; inertia_with_brake angeben.
  en: The brake’s inertia is missing, unless inertia includes it; give inertia_with_brake.
  fr: L’inertie du frein manque, sauf si inertia l’inclut ; indiquer inertia_with_brake.
notice.no_way_back:
  de: Der Zyklus führt nur gegen das Gewicht. Eine Rückfahrt ist nicht gerechnet.
  en: The cycle only travels against the weight. No way back is calculated.
  fr: Le cycle ne va que contre le poids. Aucun retour n’est calculé.
notice.life_not_used:
  de: 'Die geforderte Lebensdauer ist nicht nachgewiesen: Kein Getriebelager trägt die Last.'
  en: 'The required life is not verified: no gearbox bearing carries the load.'
  fr: 'La durée de vie demandée n’est pas vérifiée : aucun palier de réducteur ne porte la charge.'
assumption.losses:
  de: 'Gerechnet ist jeder Augenblick des Zyklus, gezeigt der maßgebende. $σ$ ist die Bewegungsrichtung: +1, −1 oder im
    Stillstand 0. Reibung und Verluste wirken ihr entgegen. Eine Prozesslast in der Pause wirkt wie das Gewicht und mit
    Verlusten.'
  en: 'Every instant of the cycle is calculated; the governing one is shown. $σ$ is the direction of travel: +1, −1, or
    0 at rest. Friction and losses oppose it. A process load in a pause acts with the weight, and with losses.'
  fr: 'Chaque instant du cycle est calculé ; seul l’instant déterminant est montré. $σ$ est le sens de marche : +1, −1,
    ou 0 à l’arrêt. Frottement et pertes s’y opposent. Un effort de travail en pause s’ajoute au poids, avec pertes.'
assumption.no_load_torque:
  de: Das Leerlaufmoment des Getriebes wirkt bei jeder Drehzahl gegen die Bewegung, zusätzlich zu den Verlusten bei Volllast. Im kalten Getriebe ist es höher.
  en: The gearbox’s no-load torque opposes the motion at every speed, on top of the losses at full load. It is higher in a cold gearbox.
  fr: Le couple à vide du réducteur s’oppose au mouvement à toute vitesse, en plus des pertes à pleine charge. Il est plus élevé à froid.
assumption.dynamic_brake_torque:
  de: Das dynamische Bremsmoment ist nicht bekannt. 45 % des Haltemoments sind unsere Schätzung.
  en: The brake’s dynamic torque is not known. 45 % of its holding torque is our estimate.
  fr: Le couple dynamique du frein est inconnu. 45 % du couple de maintien est notre estimation.
assumption.cubic_means:
  de: Ändert sich eine Last innerhalb einer Phase, nennt die Tabelle ihren Größtwert (Index max) und ihr kubisches Mittel
    über die Umdrehungen.
  en: Where a load changes within a phase, the table gives its peak (index max) and its cubic mean over the turns.
  fr: Si une charge varie dans une phase, le tableau donne son maximum (indice max) et sa moyenne cubique sur les tours.
assumption.no_turning_bodies:
  de: Die Trägheit von Riemenscheiben oder Ritzel ist nicht angegeben und zählt als null.
  en: The inertia of the pulleys or the pinion is not given, and counts as zero.
  fr: L’inertie des poulies ou du pignon n’est pas donnée et compte pour zéro.
assumption.straight_lines:
  de: Die Grenzlinien des Motors sind Geraden zu seinem Nennpunkt. Sie liegen eher zu tief und gelten nur bis zur Nenndrehzahl.
  en: The motor’s limits are straight lines to its rated point. They err on the low side, and apply only up to the rated
    speed.
  fr: Les limites du moteur sont des droites vers son point nominal. Elles sont prudentes et ne valent que jusqu’à la
    vitesse nominale.
assumption.returned_energy:
  de: $E$ ist das Integral von −$T_1$ · $ω_1$ über die Zeit, in der der Motor bremst, ohne seine eigenen Verluste.
  en: $E$ is the integral of −$T_1$ · $ω_1$ over the time in which the motor brakes, without its own losses.
  fr: $E$ est l’intégrale de −$T_1$ · $ω_1$ sur le temps où le moteur freine, sans ses propres pertes.
not_checked.axis.drive:
  de: Regler und Netz
  en: Drive and supply
  fr: Variateur et réseau
not_checked.axis.braking_resistor:
  de: Bremswiderstand
  en: Braking resistor
  fr: Résistance de freinage
not_checked.axis.mechanism:
  de: Festigkeit der Mechanik
  en: Strength of the mechanism
  fr: Tenue du mécanisme
not_checked.axis.motor_shaft:
  de: Kräfte an der Motorwelle
  en: Forces on the motor shaft
  fr: Efforts sur l’arbre moteur
not_checked.axis.adapter:
  de: Adapterplatte
  en: Adapter plate
  fr: Bride d’adaptation
not_checked.axis.and_hub.adapter:
  de: Adapterplatte und Klemmnabe
  en: Adapter plate and clamping hub
  fr: Bride d’adaptation et moyeu
not_checked.axis.brake_energy:
  de: Reibarbeit der Bremse
  en: Energy in the brake
  fr: Énergie au frein
not_checked.axis.external_brake:
  de: Externe Bremse
  en: External brake
  fr: Frein externe
not_checked.axis.bearing_in_stop:
  de: Lager beim Bremsen
  en: Bearing in the brake’s stop
  fr: Palier au freinage
not_checked.axis.power_off:
  de: Halten ohne Strom
  en: Holding with the power off
  fr: Maintien hors tension
not_checked.axis.rope_in_stop:
  de: Seil beim Not-Halt
  en: Rope in an emergency stop
  fr: Câble en arrêt d’urgence
not_checked.axis.empty_travel:
  de: Leerfahrt
  en: Empty travel
  fr: Course à vide
supplier.supply:
  de: 'mitgelieferte Motordaten: 400 V'
  en: 'shipped motor data: 400 V'
  fr: 'données moteur fournies : 400 V'
supplier.energy:
  de: '{energy} je Zyklus'
  en: '{energy} a cycle'
  fr: '{energy} par cycle'
supplier.stop_energy:
  de: "{energy} je Halt"
  en: "{energy} a stop"
  fr: "{energy} par arrêt"
supplier.stop_torque:
  de: '{torque} beim Bremsen'
  en: '{torque} in the brake’s stop'
  fr: '{torque} au freinage'
supplier.possible_weight:
  de: bis {torque} können ein Gewicht sein
  en: up to {torque} may be a weight
  fr: jusqu’à {torque} peuvent être un poids
pairs.end_of_line:
  de: Läuft ein Motor genau bis zum Ende seiner Grenzlinie, zählt das wie eine Warnung.
  en: A motor that runs exactly to the end of its limit line counts as if it had a warning.
  fr: Un moteur qui atteint exactement la fin de sa limite compte comme s’il avait un avertissement.
