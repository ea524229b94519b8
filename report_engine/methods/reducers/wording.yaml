# A gearmotor as the reducer of a cam.

mechanism.cam_shaft:
  de: Antriebswelle der Kurve
  en: The cam’s input shaft
  fr: Arbre d’entrée de la came
run.cam_cycle:
  de: Takt
  en: Cycle
  fr: Cycle
phase.cam_index:
  de: Schaltung
  en: Index
  fr: Indexage
phase.cam_dwell:
  de: Rast
  en: Dwell
  fr: Repos
table.cam_stop:
  de: Anlaufen und Anhalten der Kurve
  en: Starting and stopping the cam
  fr: Démarrage et arrêt de la came
symbol.torque_of_index:
  de: Zusätzliches Moment der Schaltung
  en: Further torque in the index
  fr: Couple ajouté par l’indexage
symbol.speed_of_cam:
  de: Drehzahl der Kurve
  en: Speed of the cam
  fr: Vitesse de la came
symbol.shaft_angle_of_index:
  de: Winkel der Schaltung
  en: Angle of the index
  fr: Angle d’indexage
symbol.shaft_angle_of_dwell:
  de: Winkel der Rast
  en: Angle of the dwell
  fr: Angle de repos
symbol.synchronous_speed:
  de: Synchrondrehzahl
  en: Synchronous speed
  fr: Vitesse de synchronisme
symbol.highest_cam_speed:
  de: Höchste Drehzahl der Kurve
  en: Highest speed of the cam
  fr: Vitesse maximale de la came
symbol.checked_cam_speed:
  de: Zulässige Drehzahl der Kurve
  en: Allowed speed of the cam
  fr: Vitesse admissible de la came
symbol.angle_of_run_up:
  de: Winkel im Hochlauf
  en: Angle of the run-up
  fr: Angle de démarrage
symbol.angle_of_stop:
  de: Winkel in Verzug und Bremsung
  en: Angle of delay and braking
  fr: Angle de retard et de freinage
symbol.angle_of_start_and_stop:
  de: Winkel für Anlauf und Halt
  en: Angle to start and stop
  fr: Angle de démarrage et d’arrêt
symbol.shortest_cycle:
  de: Kürzeste Zykluszeit
  en: Shortest cycle time
  fr: Temps de cycle minimal
symbol.brake_torque_of_cam:
  de: Bremsmoment im Nachweis der Kurve
  en: Brake torque that the cam was checked with
  fr: Couple de freinage vérifié pour la came
symbol.brake_torque_at_cam:
  de: Bremsmoment an der Kurve
  en: Brake torque at the cam
  fr: Couple de freinage à la came
origin.cam_friction:
  de: Reibmoment am Antrieb der Kurve
  en: the friction torque at the cam’s input
  fr: couple de frottement à l’entrée de la came
origin.cam_flywheel:
  de: Schwungmasse am Antrieb der Kurve
  en: the inertia on the cam’s input shaft
  fr: inertie à l’entrée de la came
origin.cam_angles:
  de: an der Antriebswelle der Kurve
  en: at the cam’s input shaft
  fr: sur l’arbre d’entrée de la came
origin.synchronous_speed:
  de: nächste Drehfelddrehzahl über der Nenndrehzahl
  en: the next speed of the field above the rated speed
  fr: première vitesse de champ au-dessus de la vitesse nominale
check.reducer.speed:
  de: Drehzahl der Kurve
  en: Speed of the cam
  fr: Vitesse de la came
check.reducer.stopping:
  de: Anlauf und Halt in der Rast
  en: Start and stop within the dwell
  fr: Départ et arrêt en zone de repos
remedy.reducer.stopping:
  de: Anlauf und Halt brauchen {actual}, die Rast hat {limit}. Eine schnellere oder stärkere Bremse, am Umrichter eine kürzere Rampe, oder eine Kurve mit längerer Rast wählen.
  en: Start and stop take {actual}, and the dwell has {limit}. Take a quicker or stronger brake, on an inverter a shorter ramp, or a cam with a longer dwell.
  fr: Le départ et l’arrêt prennent {actual}, le repos offre {limit}. Choisir un frein plus rapide ou plus fort, sur variateur une rampe plus courte, ou une came au repos plus long.
check.reducer.cycle_time:
  de: Zykluszeit
  en: Cycle time
  fr: Temps de cycle
remedy.reducer.cycle_time:
  de: Mit Anlauf und Halt dauert ein Takt {actual}. Die Taktzahl senken oder die Kurve durchlaufen lassen.
  en: With its start and stop, a cycle takes {actual}. Lower the index rate, or let the cam keep running.
  fr: Avec le départ et l’arrêt, un cycle dure {actual}. Réduire la cadence ou laisser la came tourner en continu.
check.reducer.brake_peak:
  de: Bremsmoment im Getriebe
  en: Brake torque in the gear
  fr: Couple de freinage dans le réducteur
remedy.reducer.brake_peak:
  de: Ein Halt mitten in der Schaltung kann das Getriebe mit {actual} belasten. Eine schwächere Bremse oder ein größeres Getriebe wählen.
  en: A stop in the middle of an index can load the gear with {actual}. Take a weaker brake or a larger gear unit.
  fr: Un arrêt en plein indexage peut charger le réducteur de {actual}. Choisir un frein plus faible ou un réducteur plus grand.
check.reducer.cam_brake:
  de: Bremsmoment an der Kurve
  en: Brake torque at the cam
  fr: Couple de freinage à la came
remedy.reducer.cam_brake:
  de: Die Motorbremse wirkt an der Kurve mit {actual}, nachgewiesen sind {limit}. drive.brake_torque erhöhen oder eine schwächere Bremse wählen.
  en: The motor’s brake gives {actual} at the cam, which was checked with {limit}. Raise drive.brake_torque, or take a weaker brake.
  fr: Le frein du moteur exerce {actual} sur la came, vérifiée avec {limit}. Augmenter drive.brake_torque ou choisir un frein plus faible.
reason.no_dwell:
  de: Die Kurve hat keine Rast, in der sie anlaufen und anhalten könnte. Einen kleineren Schaltwinkel wählen.
  en: The cam has no dwell to start and stop in. Take a smaller index angle.
  fr: La came n’a pas de repos où démarrer et s’arrêter. Choisir un angle d’indexage plus petit.
reason.cam_needs_brake:
  de: Ohne Bremse hält die Kurve nicht sicher in der Rast. Einen Bremsmotor wählen.
  en: Without a brake the cam is not sure to stop in its dwell. Take a motor with a brake.
  fr: Sans frein, la came ne s’arrête pas sûrement au repos. Choisir un moteur-frein.
reason.cam_with_external_brake:
  de: Der Halt mit einer externen Bremse wird nicht gerechnet. Ihn gesondert nachweisen oder einen Bremsmotor wählen.
  en: A stop by an external brake is not calculated. Check it separately, or take a motor with a brake.
  fr: L’arrêt par un frein externe n’est pas calculé. Le vérifier à part ou choisir un moteur-frein.
assumption.cam_load:
  de: Der Motor läuft in der Rast an, gegen Reibung und Trägheit der Antriebswelle. Das größte Antriebsmoment der Kurve ist für die ganze Schaltung angesetzt.
  en: The motor starts in the dwell, against the friction and the inertia of the input shaft. The cam’s peak input torque is taken for the whole index.
  fr: Le moteur démarre au repos, contre le frottement et l’inertie de l’arbre d’entrée. Le couple d’entrée maximal de la came est retenu pour tout l’indexage.
assumption.cam_without_dwell:
  de: Die Kurve hat keine Rast. Ihr größtes Antriebsmoment ist für den ganzen Lauf angesetzt, auch für den Anlauf.
  en: The cam has no dwell. Its peak input torque is taken for the whole run, and for the start too.
  fr: La came n’a pas de repos. Son couple d’entrée maximal est retenu pour toute la marche, démarrage compris.
assumption.cam_returns_energy:
  de: Die Energie, die die Last in jeder Schaltung zurückspeist, ist nicht gerechnet.
  en: The energy that the load gives back in each index is not calculated.
  fr: L’énergie que la charge restitue à chaque indexage n’est pas calculée.
notice.no_input_inertia:
  de: Die Trägheit der Antriebswelle ist mit null angesetzt; sie verlängert Anlauf und Halt. Sie unter reducer.inertia angeben.
  en: The input shaft’s inertia is taken as zero; it lengthens the start and the stop. Give it as reducer.inertia.
  fr: L’inertie de l’arbre d’entrée est prise nulle ; elle allonge le départ et l’arrêt. L’indiquer sous reducer.inertia.
notice.starts_of_cam:
  de: Die Kurve läuft je Takt einmal an. Statt der angegebenen Anläufe zählen {cycles}.
  en: The cam starts once for each index. In place of the given starts, {cycles} count.
  fr: La came démarre à chaque cycle. Au lieu des démarrages indiqués, {cycles} sont retenus.
notice.class_of_cam:
  de: Eine Kurve ist keine gleichförmige Last. Statt der Belastungsart I zählt II.
  en: A cam is no uniform load. Load class II counts in place of I.
  fr: Une came n’est pas une charge uniforme. La classe II est retenue au lieu de I.
not_checked.reducer.mid_index:
  de: Not-Halt, Wiederanlauf und Tippen mitten in der Schaltung
  en: Emergency stop, restart and inching in the middle of an index
  fr: Arrêt d’urgence, redémarrage et à-coups en plein indexage
not_checked.reducer.input_inertia:
  de: Trägheit der Antriebswelle
  en: Inertia of the input shaft
  fr: Inertie de l’arbre d’entrée
remedy.reducer.speed:
  de: Die Kurve dreht langsamer als verlangt. Am besten passt die Übersetzung {ratio}; für eine kleinere die Kurve mit deren Drehzahl neu rechnen. Oder einen Umrichter verwenden.
  en: The cam turns slower than required. A ratio of {ratio} fits best; for a smaller one, recalculate the cam at its speed. Or use an inverter.
  fr: La came tourne moins vite que demandé. Un rapport de {ratio} convient le mieux ; pour un plus petit, recalculer la came à sa vitesse. Ou utiliser un variateur.
bound.reducer.speed:
  de: Die Drehzahl weicht um mehr als {bound} ab.
  en: The speed is more than {bound} off.
  fr: La vitesse s’écarte de plus de {bound}.
notice.cam_brake_delay:
  de: Für den Halt in der Rast ist angesetzt, dass die Bremse in {delay} schließt. Das bestätigen lassen.
  en: The stop within the dwell takes the brake to close in {delay}. Have that confirmed.
  fr: L’arrêt en zone de repos suppose un frein qui serre en {delay}. Le faire confirmer.
