# The servo motor and its brake.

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
inertia.gearbox:
  de: Getriebe
  en: Gearbox
  fr: Réducteur
inertia.rotor:
  de: Rotor
  en: Rotor
  fr: Rotor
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
symbol.share_at_motor:
  de: Anteil an der Trägheit am Motor
  en: Share of the inertia at the motor
  fr: Part de l’inertie au moteur
origin.at_speed:
  de: '{when}; $n_1$ = {speed}'
  en: '{when}; $n_1$ = {speed}'
  fr: '{when} ; $n_1$ = {speed}'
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
check.axis.stall.motor_hold:
  de: Überlast im Stillstand
  en: Overload at standstill
  fr: Surcharge à l’arrêt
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
remedy.axis.brake_energy:
  de: Ein Halt aus voller Fahrt überhitzt die Bremse, und die Last kann fallen. Eine Bremse für {actual} wählen oder die Motordrehzahl senken.
  en: A stop from full speed overheats the brake, and the load may fall. Take a brake for {actual}, or lower the motor’s speed.
  fr: Un arrêt à pleine vitesse surchauffe le frein, et la charge peut tomber. Choisir un frein pour {actual} ou réduire la vitesse du moteur.
remedy.axis.level.brake_energy:
  de: Ein Halt aus voller Fahrt schädigt die Bremse. Erst mit dem Motor abbremsen oder eine Bremse für {actual} wählen.
  en: A stop from full speed damages the brake. Slow down with the motor first, or take a brake for {actual}.
  fr: Un arrêt à pleine vitesse endommage le frein. Ralentir d’abord par le moteur, ou choisir un frein pour {actual}.
remedy.axis.stall.motor_hold:
  de: Der Motor steht oder kriecht über seinem Stillstandsmoment; eine Phase der Wicklung trägt dann den ganzen Strom. Das Moment senken, die Zeit verkürzen oder den Hersteller fragen.
  en: The motor stands or crawls above its standstill torque, so one phase of the winding carries the current. Lower that torque, shorten its time, or ask the maker.
  fr: Le moteur reste à l’arrêt ou rampe au-dessus de son couple à l’arrêt ; une seule phase porte alors le courant. Réduire ce couple ou sa durée, ou consulter le fabricant.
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
reason.never_rests:
  de: Die Aufzeichnung ist zu kurz und zeigt keinen Stillstand; das Gewichtsmoment ist daher nicht bekannt. Es als weight angeben oder auch eine Pause aufzeichnen.
  en: The trace is too short and shows no rest, so the weight’s torque is not known. Give it as weight, or record a pause too.
  fr: L’enregistrement est trop court et ne montre aucun arrêt ; le couple du poids est donc inconnu. L’indiquer par weight, ou enregistrer aussi une pause.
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
assumption.no_load_torque:
  de: Das Leerlaufmoment des Getriebes wirkt bei jeder Drehzahl gegen die Bewegung, zusätzlich zu den Verlusten bei Volllast. Im kalten Getriebe ist es höher.
  en: The gearbox’s no-load torque opposes the motion at every speed, on top of the losses at full load. It is higher in a cold gearbox.
  fr: Le couple à vide du réducteur s’oppose au mouvement à toute vitesse, en plus des pertes à pleine charge. Il est plus élevé à froid.
assumption.dynamic_brake_torque:
  de: Das dynamische Bremsmoment ist nicht bekannt. 45 % des Haltemoments sind unsere Schätzung.
  en: The brake’s dynamic torque is not known. 45 % of its holding torque is our estimate.
  fr: Le couple dynamique du frein est inconnu. 45 % du couple de maintien est notre estimation.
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
not_checked.axis.brake_energy:
  de: Reibarbeit der Bremse
  en: Energy in the brake
  fr: Énergie au frein
not_checked.axis.external_brake:
  de: Externe Bremse
  en: External brake
  fr: Frein externe
not_checked.axis.power_off:
  de: Halten ohne Strom
  en: Holding with the power off
  fr: Maintien hors tension
supplier.stop_energy:
  de: "{energy} je Halt"
  en: "{energy} a stop"
  fr: "{energy} par arrêt"
supplier.possible_weight:
  de: bis {torque} können ein Gewicht sein
  en: up to {torque} may be a weight
  fr: jusqu’à {torque} peuvent être un poids
symbol.inertia_ratio:
  de: Trägheitsverhältnis
  en: Inertia ratio
  fr: Rapport d’inertie
assumption.full_load_efficiency:
  de: Der Wirkungsgrad gilt bei Volllast; bei Teillast ist er geringer.
  en: The efficiency is that at full load; at part load it is lower.
  fr: Le rendement vaut à pleine charge ; il est plus faible à charge partielle.
supplier.holding_torque:
  de: '{torque} am Abtrieb'
  en: '{torque} at the output'
  fr: '{torque} en sortie'
