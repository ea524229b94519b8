# The method cam-roller.

method.cam-roller:
  de: Zylinderkurve und Kurvenrolle nach Munzinger
  en: Barrel cam and roller by Munzinger’s method
  fr: Came cylindrique et galet selon Munzinger
part.cam-roller:
  de: Kurvenrolle
  en: Roller
  fr: Galet
source.munzinger_barrel:
  de: 'Munzinger: Kurvengetriebe. Konstruktion und Berechnung (Zylinderkurve mit Rollenstößel). Februar 2023.'
  en: 'Munzinger: Kurvengetriebe. Konstruktion und Berechnung (barrel cam and roller). February 2023.'
  fr: 'Munzinger : Kurvengetriebe. Konstruktion und Berechnung (came cylindrique et galet). Février 2023.'
table.cam_forces:
  de: Bewegung und Kräfte
  en: Motion and forces
  fr: Mouvement et efforts
table.roller:
  de: Auslegung der Kurvenrolle
  en: Sizing the roller
  fr: Dimensionnement du galet
grid.segments:
  de: Alle Abschnitte
  en: All segments
  fr: Tous les tronçons
origin.pitch_curve:
  de: kleinster Wert entlang der abgewickelten Rollenmittelpunktsbahn
  en: least value along the unrolled pitch curve
  fr: plus petite valeur le long de la courbe primitive développée
origin.inner_curve:
  de: dasselbe am Radius $r_i$
  en: the same at the radius $r_i$
  fr: de même au rayon $r_i$
figure.cam_motion:
  de: Hub, Geschwindigkeit und Beschleunigung über dem Kurvenwinkel.
  en: Position, velocity and acceleration over the cam angle.
  fr: Position, vitesse et accélération selon l’angle de came.
figure.roller_force:
  de: Rollenkraft und Pressungswinkel über dem Kurvenwinkel; bei einer Feder auch die Reserve gegen Abheben.
  en: Roller force and pressure angle over the cam angle; with a spring also the margin against lift-off.
  fr: Effort sur le galet et angle de pression selon l’angle de came ; avec ressort, aussi la marge au décollement.
legend.course:
  de: Verlauf
  en: course
  fr: évolution
legend.peaks:
  de: Rechenwert je Abschnitt
  en: value used for the segment
  fr: valeur retenue par tronçon

symbol.mean_radius:
  de: Mittlerer Kurvenradius
  en: Mean radius of the cam
  fr: Rayon moyen de la came
symbol.cam_speed:
  de: Kurvendrehzahl
  en: Cam speed
  fr: Vitesse de la came
symbol.cam_angle:
  de: Kurvenwinkel
  en: Cam angle
  fr: Angle de came
symbol.cam_diameter:
  de: Kurvendurchmesser
  en: Cam diameter
  fr: Diamètre de la came
symbol.moved_mass:
  de: Bewegte Masse
  en: Moved mass
  fr: Masse en mouvement
symbol.spring_rate:
  de: Federrate
  en: Spring rate
  fr: Raideur du ressort
symbol.preload:
  de: Vorspannweg
  en: Preload length
  fr: Course de précharge
symbol.preload_force:
  de: Federvorspannkraft
  en: Spring preload
  fr: Précharge du ressort
symbol.lifting_force:
  de: Größte abhebende Kraft
  en: Largest lifting force
  fr: Effort de décollement maximal
symbol.lift_off_margin:
  de: Reserve gegen Abheben
  en: Margin against lift-off
  fr: Marge au décollement
symbol.safety:
  de: Statische Sicherheit
  en: Static safety
  fr: Sécurité statique
symbol.modulus:
  de: Elastizitätsmodul
  en: Modulus of elasticity
  fr: Module d’élasticité
symbol.poisson:
  de: Querkontraktionszahl
  en: Poisson’s ratio
  fr: Coefficient de Poisson
symbol.allowed_pressure:
  de: Zulässige Pressung
  en: Allowed pressure
  fr: Pression admissible
symbol.segment_angle:
  de: Abschnittswinkel
  en: Segment angle
  fr: Angle du tronçon
symbol.stroke:
  de: Hub
  en: Stroke
  fr: Course
symbol.outside_force:
  de: Äußere Kraft
  en: Outside force
  fr: Effort extérieur
symbol.highest_position:
  de: Höchste Lage im Abschnitt
  en: Highest position in the segment
  fr: Position la plus haute du tronçon
symbol.position:
  de: Lage
  en: Position
  fr: Position
symbol.velocity:
  de: Geschwindigkeit
  en: Velocity
  fr: Vitesse
symbol.acceleration:
  de: Beschleunigung
  en: Acceleration
  fr: Accélération
symbol.time_share:
  de: Zeitanteil
  en: Share of time
  fr: Part du temps
symbol.peak_velocity:
  de: Größte Geschwindigkeit
  en: Peak velocity
  fr: Vitesse maximale
symbol.peak_acceleration:
  de: Größte Beschleunigung
  en: Peak acceleration
  fr: Accélération maximale
symbol.resulting_force:
  de: Resultierende Kraft
  en: Resulting force
  fr: Effort résultant
symbol.pressure_angle:
  de: Pressungswinkel
  en: Pressure angle
  fr: Angle de pression
symbol.peak_pressure_angle:
  de: Größter Pressungswinkel
  en: Largest pressure angle
  fr: Angle de pression maximal
symbol.allowed_pressure_angle:
  de: Empfohlener Pressungswinkel
  en: Advised pressure angle
  fr: Angle de pression conseillé
symbol.roller_force:
  de: Rollenkraft
  en: Roller force
  fr: Effort sur le galet
symbol.peak_roller_force:
  de: Größte Rollenkraft
  en: Largest roller force
  fr: Effort maximal sur le galet
symbol.allowed_force:
  de: Zulässige Rollenkraft
  en: Allowed roller force
  fr: Effort admissible
symbol.roller_speed:
  de: Rollendrehzahl
  en: Roller speed
  fr: Vitesse du galet
symbol.peak_roller_speed:
  de: Größte Rollendrehzahl
  en: Highest roller speed
  fr: Vitesse maximale du galet
symbol.equivalent_speed:
  de: Äquivalente Drehzahl
  en: Equivalent speed
  fr: Vitesse équivalente
symbol.equivalent_load:
  de: Äquivalente Belastung
  en: Equivalent load
  fr: Charge équivalente
symbol.least_curvature_radius:
  de: Kleinster Krümmungsradius
  en: Least radius of curvature
  fr: Rayon de courbure minimal
symbol.hertz_pressure:
  de: Hertzsche Pressung
  en: Hertzian pressure
  fr: Pression de Hertz
symbol.flank_diameter:
  de: Krümmungsdurchmesser der Flanke
  en: Diameter of the flank’s curvature
  fr: Diamètre de courbure du flanc
symbol.flank_pressure:
  de: Pressung an der Flanke
  en: Pressure on the flank
  fr: Pression sur le flanc
symbol.larger_pressure:
  de: Maßgebende Pressung
  en: Governing pressure
  fr: Pression déterminante
symbol.roller_diameter:
  de: Rollendurchmesser
  en: Roller diameter
  fr: Diamètre du galet
symbol.roller_radius:
  de: Rollenradius
  en: Roller radius
  fr: Rayon du galet
symbol.roller_width:
  de: Rollenbreite
  en: Roller width
  fr: Largeur du galet
symbol.dynamic_load_rating:
  de: Dynamische Tragzahl
  en: Dynamic load rating
  fr: Charge dynamique de base
symbol.static_load_rating:
  de: Statische Tragzahl
  en: Static load rating
  fr: Charge statique de base
symbol.limiting_speed:
  de: Grenzdrehzahl
  en: Limiting speed
  fr: Vitesse limite
symbol.inner_radius:
  de: Kurvenradius an der Innenkante der Rolle
  en: Cam radius at the roller’s inner edge
  fr: Rayon de came au bord intérieur du galet
symbol.inner_curvature_radius:
  de: Krümmungsradius an der Innenkante
  en: Radius of curvature at the inner edge
  fr: Rayon de courbure au bord intérieur
symbol.usual_pressure:
  de: Höchste Pressung ohne Nachweis
  en: Highest pressure left unchecked
  fr: Pression maximale sans vérification

check.roller.life:
  de: Lebensdauer
  en: Life
  fr: Durée de vie
check.roller.static:
  de: Größte Rollenkraft
  en: Peak roller force
  fr: Effort maximal du galet
check.roller.pressure_angle:
  de: Pressungswinkel
  en: Pressure angle
  fr: Angle de pression
check.roller.undercut:
  de: Krümmungsradius (Unterschnitt)
  en: Radius of curvature (undercut)
  fr: Rayon de courbure (interférence)
check.roller.roller_speed:
  de: Rollendrehzahl
  en: Roller speed
  fr: Vitesse du galet
check.roller.hertz:
  de: Hertzsche Pressung
  en: Hertzian pressure
  fr: Pression de Hertz
check.roller.lift_off:
  de: Federkraft gegen Abheben
  en: Spring force against lift-off
  fr: Ressort contre le décollement
check.roller.usual.hertz:
  de: Hertzsche Pressung
  en: Hertzian pressure
  fr: Pression de Hertz

remedy.roller.life:
  de: Maßgebend sind Masse, Kurvendrehzahl und äußere Kräfte. Diese senken oder eine Rolle mit $C_dyn$ ≥ {rating} wählen.
  en: Mass, cam speed and outside forces drive it. Lower them, or take a roller with $C_dyn$ ≥ {rating}.
  fr: Dépend de la masse, de la vitesse de came et des efforts extérieurs. Les réduire ou choisir un galet avec $C_dyn$ ≥ {rating}.
remedy.roller.static:
  de: Die größte Rollenkraft um {cut} senken (Masse, Drehzahl, äußere Kraft) oder eine Rolle mit $C_stat$ ≥ {rating} wählen.
  en: Lower the largest roller force by {cut} (mass, speed, outside force), or take a roller with $C_stat$ ≥ {rating}.
  fr: Réduire l’effort maximal de {cut} (masse, vitesse, effort extérieur) ou choisir un galet avec $C_stat$ ≥ {rating}.
remedy.roller.pressure_angle:
  de: Die Kurve ist zu steil. Den mittleren Radius auf {radius} vergrößern oder dem Hub mehr Kurvenwinkel geben.
  en: The cam is too steep. Enlarge the mean radius to {radius}, or give the stroke more cam angle.
  fr: La came est trop raide. Porter le rayon moyen à {radius} ou donner plus d’angle à la course.
remedy.roller.undercut:
  de: Die Kurve ist an der Innenkante der Rolle enger gekrümmt als die Rolle. Einen größeren Kurvenradius, mehr Kurvenwinkel für den Hub oder eine kleinere, schmalere Rolle wählen.
  en: At the roller’s inner edge the cam is more sharply curved than the roller. Take a larger cam radius, more cam angle for the stroke, or a smaller and narrower roller.
  fr: Au bord intérieur du galet, la came est plus courbée que le galet. Choisir un rayon de came plus grand, plus d’angle pour la course ou un galet plus petit et plus étroit.
remedy.roller.roller_speed:
  de: Die Kurvendrehzahl um {cut} senken, den Kurvenradius verkleinern oder eine Rolle für {actual} wählen.
  en: Lower the cam speed by {cut}, reduce the cam’s radius, or take a roller for {actual}.
  fr: Réduire la vitesse de came de {cut}, diminuer son rayon ou choisir un galet admettant {actual}.
remedy.roller.hertz:
  de: Die Pressung wächst mit der Wurzel der Rollenkraft. Eine breitere Rolle, eine flachere Kurve oder einen Werkstoff für {actual} wählen.
  en: The pressure grows with the root of the roller force. Take a wider roller, a flatter cam, or a material for {actual}.
  fr: La pression croît avec la racine de l’effort. Choisir un galet plus large, une came plus douce ou un matériau admettant {actual}.
remedy.roller.lift_off:
  de: Die Feder muss mit {limit} vorgespannt sein, bei dieser Federrate also um {preload}. Sonst Masse oder Drehzahl senken oder eine Nutkurve verwenden.
  en: The spring needs a preload of {limit}, which is {preload} at this rate. Otherwise lower the mass or the speed, or use a groove cam.
  fr: Le ressort doit être préchargé à {limit}, soit {preload} avec cette raideur. Sinon, réduire la masse ou la vitesse, ou utiliser une came à rainure.
remedy.roller.usual.hertz:
  de: Über {limit} entscheidet der Werkstoff. Seine zulässige Pressung als material.allowed_pressure angeben, oder eine breitere Rolle oder flachere Kurve wählen.
  en: Above {limit} the material decides. Give its allowed pressure as material.allowed_pressure, or take a wider roller or a flatter cam.
  fr: Au-delà de {limit}, le matériau décide. Donner sa pression admissible sous material.allowed_pressure, ou choisir un galet plus large ou une came plus douce.

assumption.groove_cam:
  de: Ohne Feder ist die Kurve als Nutkurve gerechnet; das gilt auch für eine Wulstkurve.
  en: Without a spring the cam is calculated as a groove cam; so is a rib cam.
  fr: Sans ressort, la came est calculée comme une came à rainure ; il en va de même d’une came à nervure.
assumption.peaks_together:
  de: In jedem Abschnitt wirken die Spitzenwerte von Geschwindigkeit, Beschleunigung und Kraft rechnerisch zugleich und durchgehend.
  en: In each segment the peaks of velocity, acceleration and force are taken to act together and throughout.
  fr: Dans chaque tronçon, les pointes de vitesse, d’accélération et d’effort sont supposées agir ensemble et en permanence.
assumption.all_lifting:
  de: Die Richtungen von Massenkraft, äußerer Kraft und Gewicht sind nicht bekannt; alle zählen als abhebend.
  en: The directions of inertia, outside force and weight are not known; all count as lifting.
  fr: Le sens de l’inertie, de l’effort extérieur et du poids est inconnu ; tous comptent comme décollants.
departure.roller_exponent:
  de: Gl. 3 zeigt in der Quelle eine Quadratwurzel. Zum Exponenten 10/3 gehört 3/10.
  en: The source prints a square root in eq. 3. The exponent 10/3 calls for 3/10.
  fr: La source imprime une racine carrée dans l’éq. 3. L’exposant 10/3 appelle 3/10.
departure.roller_drive:
  de: Gl. 13 nennt in der Quelle die Rollendrehzahl. Gerechnet ist mit der Kurvendrehzahl, wie in Gl. 15.
  en: The source prints the roller’s speed in eq. 13. The cam’s speed is used, as in eq. 15.
  fr: La source imprime la vitesse du galet dans l’éq. 13. La vitesse de la came est utilisée, comme dans l’éq. 15.
departure.flank_pressure:
  de: Zusätzlich zur Quelle ist die Pressung an der am stärksten gekrümmten Stelle der Flanke berechnet.
  en: Beyond the source, the pressure is also calculated where the flank is most curved.
  fr: En plus de la source, la pression est aussi calculée au point le plus courbé du flanc.

bound.roller.pressure_angle:
  de: Über {bound} entscheidet die Reibung der Führung, ob der Stößel klemmt.
  en: Above {bound} the guide’s friction decides whether the follower jams.
  fr: Au-delà de {bound}, le frottement du guidage décide si le poussoir se coince.

instead.larger_cam:
  de: Die Kurve ist zu steil. Dem Hub mehr Kurvenwinkel geben; ein größerer Radius verlangt eine andere Rolle oder weniger Drehzahl.
  en: The cam is too steep. Give the stroke more cam angle; a larger radius needs another roller or less speed.
  fr: La came est trop raide. Donner plus d’angle à la course ; un rayon plus grand exige un autre galet ou moins de vitesse.
instead.more_preload:
  de: Die Feder ist zu schwach. Masse oder Drehzahl senken oder eine Nutkurve verwenden; mehr Vorspannung verlangt stärkere Bauteile.
  en: The spring is too weak. Lower the mass or the speed, or use a groove cam; more preload needs stronger parts.
  fr: Le ressort est trop faible. Réduire la masse ou la vitesse, ou utiliser une came à rainure ; plus de précharge exige des pièces plus robustes.

not_checked.stud:
  de: Scherung und Biegung des Rollenbolzens
  en: Shear and bending of the stud
  fr: Cisaillement et flexion de l’axe du galet
not_checked.guide_friction:
  de: Reibung der Führung
  en: Friction in the guide
  fr: Frottement du guidage
not_checked.hertz:
  de: Hertzsche Pressung
  en: Hertzian pressure
  fr: Pression de Hertz

supplier.roller_force:
  de: '{force}'
  en: '{force}'
  fr: '{force}'
supplier.pressure:
  de: '{pressure}'
  en: '{pressure}'
  fr: '{pressure}'
