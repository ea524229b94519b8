# Why a recording cannot be one cycle of the machine.

recording.only_noise:
  de: 'zeigt keine Bewegung über dem Rauschen oder `rest`; erwartet: ein Zyklus mit Bewegung'
  en: shows no move beyond its noise or `rest`; wanted one cycle of motion
  fr: 'ne montre aucun mouvement au-delà du bruit ou de `rest` ; attendu : un cycle de mouvement'
recording.rests:
  de: 'steht durchgehend still; erwartet: ein Zyklus mit Bewegung'
  en: is at rest throughout; wanted one cycle of motion
  fr: 'est toujours à l’arrêt ; attendu : un cycle de mouvement'
recording.cut_rests:
  de: 'steht zwischen `start` und `end` still; erwartet: ein Zyklus mit Bewegung'
  en: is at rest between `start` and `end`; wanted one cycle of motion
  fr: 'est à l’arrêt entre `start` et `end` ; attendu : un cycle de mouvement'
recording.not_closed:
  de: 'endet bei {last:.6g} 1/min, beginnt aber bei {first:.6g} 1/min; erwartet: ein ganzer Zyklus, der endet, wie er beginnt. {proposal}'
  en: ends at {last:.6g} 1/min but begins at {first:.6g} 1/min; wanted one whole cycle, which ends as it begins. {proposal}
  fr: 'finit à {last:.6g} 1/min mais commence à {first:.6g} 1/min ; attendu : un cycle entier, qui finit comme il commence. {proposal}'
recording.cut_proposed:
  de: '„start: {start} s“ und „end: {end} s“ schneiden einen aus; prüfen Sie im Diagramm des Berichts, ob er jede Bewegung und Pause enthält'
  en: '''start: {start} s'' and ''end: {end} s'' cut one out; check in the report''s plot that it has every move and pause'
  fr: '« start: {start} s » et « end: {end} s » en découpent un ; vérifiez sur le graphique du rapport qu’il contient chaque mouvement et chaque pause'
recording.no_cycle:
  de: Es ist kein ganzer Zyklus zu erkennen; zeichnen Sie länger auf oder schneiden Sie mit `start` und `end` einen aus
  en: No whole cycle shows in it; record for longer, or cut one out with `start` and `end`
  fr: Aucun cycle entier n’y apparaît ; enregistrez plus longtemps, ou découpez-en un avec `start` et `end`
recording.moment_outside:
  de: reicht von {first:.12g} bis {last:.12g} s, also liegt {given:.12g} s außerhalb
  en: runs from {first:.12g} to {last:.12g} s, so {given:.12g} s lies outside it
  fr: va de {first:.12g} à {last:.12g} s, donc {given:.12g} s est en dehors
recording.empty_cut:
  de: hat keine Messwerte zwischen `start` und `end`; `end` muss nach `start` liegen
  en: has no samples between `start` and `end`; wanted an `end` after the `start`
  fr: n’a aucun échantillon entre `start` et `end` ; `end` doit suivre `start`
recording.no_torque:
  de: 'ist durchgehend 0; erwartet: das Drehmoment am Getriebeabtrieb'
  en: is 0 throughout; wanted the torque at the gearbox output
  fr: 'vaut toujours 0 ; attendu : le couple en sortie du réducteur'
recording.motor_side_too_large:
  de: beschleunigt {whole:.3g} kgm² am Abtrieb, aber `at_motor` allein zieht {motor_side:.3g} kgm² ab, sein Trägheitsmoment mal dem Quadrat der Übersetzung; prüfen Sie beides und die Einheit des Drehmoments
  en: accelerates {whole:.3g} kgm² at the output, but `at_motor` alone takes off {motor_side:.3g} kgm², its inertia times the square of its ratio; check both, and the unit of the torque
  fr: accélère {whole:.3g} kgm² en sortie, mais `at_motor` retire à lui seul {motor_side:.3g} kgm², son inertie fois le carré de son rapport ; vérifiez les deux, ainsi que l’unité du couple
recording.reversed_torque:
  de: 'läuft der Beschleunigung entgegen, was die Spitze des Motors verdecken würde; erwartet: ein Drehmoment, das beim Beschleunigen vorwärts positiv ist. Kehren Sie das Vorzeichen mit „reversed: true“ neben `from` um. Liegt es an einer Feder oder einem Gewicht, geben Sie „trust_sign: true“ an'
  en: 'runs against the acceleration, which would hide the motor''s peak; wanted a torque that is positive when it accelerates forwards. Turn its sign with ''reversed: true'' beside its `from`. If a spring or a weight makes it so, give ''trust_sign: true'''
  fr: 's’oppose à l’accélération, ce qui masquerait la pointe du moteur ; attendu : un couple positif quand il accélère vers l’avant. Inversez son signe avec « reversed: true » à côté de `from`. Si un ressort ou un poids en est la cause, indiquez « trust_sign: true »'
