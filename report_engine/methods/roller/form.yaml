# What the app's form says of this method and its keys.

key.cam_roller.cam:
  de: Kurve
  en: Cam
  fr: Came
help.cam_roller.cam:
  de: Größe und Drehzahl der Zylinderkurve.
  en: The size and speed of the barrel cam.
  fr: La taille et la vitesse de la came cylindrique.
key.cam_roller.follower:
  de: Abtriebsglied
  en: Follower
  fr: Suiveur
help.cam_roller.follower:
  de: Der Schlitten mit allem, was die Rolle bewegt. Er gilt als starr.
  en: The slide, with all that the roller moves. It is taken as rigid.
  fr: Le coulisseau, avec tout ce que le galet déplace. Il est supposé rigide.
key.cam_roller.segments:
  de: Abschnitte
  en: Segments
  fr: Tronçons
help.cam_roller.segments:
  de: Die Bewegungen und Rasten einer Kurvenumdrehung, der Reihe nach. Die Winkel müssen zusammen 360° ergeben, die Hübe null; eine Rast hat weder Hub noch Bewegungsgesetz.
  en: The moves and dwells of one turn of the cam, in order. The angles must add up to 360° and the strokes to zero; a dwell has neither a stroke nor a law.
  fr: Les mouvements et les repos d’un tour de came, dans l’ordre. La somme des angles doit faire 360°, celle des courses zéro ; un repos n’a ni course ni loi.
key.cam_roller.life:
  de: Geforderte Lebensdauer
  en: Required life
  fr: Durée de vie requise
help.cam_roller.life:
  de: Die Betriebsstunden, die die Kurvenrolle erreichen soll.
  en: The operating hours that the roller is to reach.
  fr: Les heures de service que le galet doit atteindre.
key.cam_roller.safety:
  de: Statische Sicherheit
  en: Static safety
  fr: Sécurité statique
help.cam_roller.safety:
  de: 'Das geforderte Verhältnis von statischer Tragzahl zu größter Rollenkraft, 2 bis 5. Leer: 3.'
  en: 'The required ratio of the static load rating to the largest roller force, 2 to 5. Empty: 3.'
  fr: 'Le rapport exigé entre la charge statique de base et l’effort maximal sur le galet, de 2 à 5. Vide : 3.'
key.cam_roller.material:
  de: Werkstoff
  en: Material
  fr: Matériau
help.cam_roller.material:
  de: Die Werkstoffwerte für die Hertzsche Pressung. Sie gelten für Kurve und Rolle gleichermaßen.
  en: The material’s data for the Hertzian pressure. They hold for both cam and roller.
  fr: Les données du matériau pour la pression de Hertz. Elles valent pour la came comme pour le galet.
key.cam_roller.roller:
  de: Kurvenrolle
  en: Roller
  fr: Galet
help.cam_roller.roller:
  de: 'Eine Bezeichnung aus dem Katalog oder eigene Kennwerte. Leer: automatische Auswahl.'
  en: 'A designation from the catalogue, or ratings of your own. Empty: it is selected automatically.'
  fr: 'Une désignation du catalogue ou vos propres caractéristiques. Vide : sélection automatique.'
key.cam.mean_radius:
  de: Mittlerer Kurvenradius
  en: Mean radius of the cam
  fr: Rayon moyen de la came
help.cam.mean_radius:
  de: Der Abstand von der Kurvenachse bis zur Mitte der Rollenbreite.
  en: The distance from the cam’s axis to the middle of the roller’s width.
  fr: La distance de l’axe de la came au milieu de la largeur du galet.
key.cam.speed:
  de: Kurvendrehzahl
  en: Cam speed
  fr: Vitesse de la came
help.cam.speed:
  de: Die Drehzahl der Kurve. Eine Umdrehung durchläuft alle Abschnitte.
  en: The cam’s speed. One turn runs through all segments.
  fr: La vitesse de rotation de la came. Un tour parcourt tous les tronçons.
key.follower.mass:
  de: Bewegte Masse
  en: Moved mass
  fr: Masse en mouvement
help.follower.mass:
  de: Die Masse von allem, was die Rolle bewegt.
  en: The mass of all that the roller moves.
  fr: La masse de tout ce que le galet déplace.
key.follower.vertical:
  de: Senkrechte Bewegung
  en: Vertical motion
  fr: Mouvement vertical
help.follower.vertical:
  de: 'Ja, wenn das Gewicht der bewegten Masse auf der Rolle lastet. Leer: nein.'
  en: 'Yes if the weight of the moved mass bears on the roller. Empty: no.'
  fr: 'Oui si le poids de la masse en mouvement porte sur le galet. Vide : non.'
key.follower.spring:
  de: Rückstellfeder
  en: Return spring
  fr: Ressort de rappel
help.follower.spring:
  de: 'Die Feder, die die Rolle an die Kurve drückt. Leer: eine Nutkurve, die in beiden Richtungen führt.'
  en: 'The spring that holds the roller against the cam. Empty: a groove cam, which guides both ways.'
  fr: 'Le ressort qui plaque le galet sur la came. Vide : une came à rainure, qui guide dans les deux sens.'
key.spring.rate:
  de: Federrate
  en: Spring rate
  fr: Raideur du ressort
help.spring.rate:
  de: Die Kraft je Federweg, bei mehreren Federn für alle zusammen.
  en: The force per length of travel; with several springs, of all together.
  fr: L’effort par unité de course ; avec plusieurs ressorts, pour l’ensemble.
key.spring.preload:
  de: Vorspannweg
  en: Preload length
  fr: Course de précharge
help.spring.preload:
  de: 'Um wie viel die Feder in der tiefsten Lage zusammengedrückt ist: eine Länge, keine Kraft.'
  en: 'How far the spring is compressed at the lowest position: a length, not a force.'
  fr: 'La compression du ressort en position la plus basse : une longueur, pas un effort.'
key.segment.angle:
  de: Abschnittswinkel
  en: Segment angle
  fr: Angle du tronçon
help.segment.angle:
  de: Der Drehwinkel der Kurve, den dieser Abschnitt einnimmt.
  en: The angle that the cam turns during this segment.
  fr: L’angle dont tourne la came pendant ce tronçon.
key.segment.stroke:
  de: Hub
  en: Stroke
  fr: Course
help.segment.stroke:
  de: 'Positiv beim Heben, das eine Feder weiter spannt; negativ auf dem Rückweg. Leer: eine Rast.'
  en: 'Positive for a rise, which compresses a spring further; negative on the way back. Empty: a dwell.'
  fr: 'Positive à la montée, qui comprime davantage un ressort ; négative au retour. Vide : un repos.'
key.segment.law:
  de: Bewegungsgesetz
  en: Motion law
  fr: Loi de mouvement
help.segment.law:
  de: Nötig bei einem Hub. Bei einer Rast leer lassen.
  en: Needed with a stroke. Leave it empty for a dwell.
  fr: Requise avec une course. La laisser vide pour un repos.
key.segment.force:
  de: Äußere Kraft
  en: Outside force
  fr: Effort extérieur
help.segment.force:
  de: 'Der Betrag der Kraft längs des Hubs, einschließlich der Führungsreibung, die sonst nicht gerechnet wird. Leer: 0.'
  en: 'The magnitude of the force along the stroke, with the guide’s friction, which is not otherwise calculated. Empty: 0.'
  fr: 'La valeur absolue de l’effort selon la course, frottement du guidage compris, car il n’est pas calculé par ailleurs. Vide : 0.'
key.cam_material.modulus:
  de: Elastizitätsmodul
  en: Modulus of elasticity
  fr: Module d’élasticité
help.cam_material.modulus:
  de: 'Für Kurve und Rolle. Leer: 210 GPa, wie Stahl.'
  en: 'Of cam and roller. Empty: 210 GPa, as for steel.'
  fr: 'De la came et du galet. Vide : 210 GPa, comme l’acier.'
key.cam_material.poisson:
  de: Querkontraktionszahl
  en: Poisson’s ratio
  fr: Coefficient de Poisson
help.cam_material.poisson:
  de: 'Für Kurve und Rolle. Leer: 0,3, wie Stahl.'
  en: 'Of cam and roller. Empty: 0.3, as for steel.'
  fr: 'De la came et du galet. Vide : 0,3, comme l’acier.'
key.cam_material.allowed_pressure:
  de: Zulässige Pressung
  en: Allowed pressure
  fr: Pression admissible
help.cam_material.allowed_pressure:
  de: 'Die zulässige Hertzsche Pressung zwischen Kurve und Rolle. Leer: Sie wird nicht geprüft, und über 1500 MPa bleibt der Nachweis offen.'
  en: 'The allowed Hertzian pressure between cam and roller. Empty: it is not checked, and above 1500 MPa the verification is incomplete.'
  fr: 'La pression de Hertz admissible entre came et galet. Vide : elle n’est pas vérifiée, et au-delà de 1500 MPa la justification reste incomplète.'
key.roller_ratings.diameter:
  de: Rollendurchmesser
  en: Roller diameter
  fr: Diamètre du galet
help.roller_ratings.diameter:
  de: Der Außendurchmesser. Die Auswahl prüft den kleinsten zuerst.
  fr: Le diamètre extérieur. La sélection essaie d’abord le plus petit.
key.roller_ratings.width:
  de: Rollenbreite
  en: Roller width
  fr: Largeur du galet
help.roller_ratings.width:
  de: Die Breite, mit der die Rolle auf der Kurve trägt.
  fr: La largeur du galet qui porte sur la came.
key.roller_ratings.dynamic_rating:
  de: Dynamische Tragzahl
  en: Dynamic load rating
  fr: Charge dynamique de base
help.roller_ratings.dynamic_rating:
  de: $C_dyn$ laut Katalog. Aus ihr folgt die Lebensdauer.
  en: The catalogue’s $C_dyn$, from which the life follows.
  fr: $C_dyn$ du catalogue, dont découle la durée de vie.
key.roller_ratings.static_rating:
  de: Statische Tragzahl
  en: Static load rating
  fr: Charge statique de base
help.roller_ratings.static_rating:
  de: $C_stat$ laut Katalog. Geteilt durch die statische Sicherheit ergibt sie die zulässige Rollenkraft.
  en: The catalogue’s $C_stat$. Divided by the static safety, it gives the allowed roller force.
  fr: $C_stat$ du catalogue. Divisée par la sécurité statique, elle donne l’effort admissible.
key.roller_ratings.max_speed:
  de: Grenzdrehzahl
  en: Limiting speed
  fr: Vitesse limite
help.roller_ratings.max_speed:
  de: Die höchste zulässige Drehzahl der Rolle um ihre eigene Achse.
  en: The roller’s highest allowed speed about its own axis.
  fr: La vitesse maximale admissible du galet autour de son axe.
about.cam-roller:
  de: Hub oder Schlitten an einer Kurve
  en: A lift or slide that a cam moves
  fr: Levage ou chariot mû par une came
