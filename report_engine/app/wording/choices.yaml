# The words of each drop-down, and the noun for one entry of each list.

choice.language.de:
  de: Deutsch
  en: German
  fr: Allemand
choice.language.en:
  de: Englisch
  en: English
  fr: Anglais
choice.language.fr:
  de: Französisch
  en: French
  fr: Français
choice.decimal.comma:
  de: Komma (1,5)
  en: Comma (1,5)
  fr: Virgule (1,5)
choice.decimal.point:
  de: Punkt (1.5)
  en: Point (1.5)
  fr: Point (1.5)
choice.expect.pass:
  de: Erfüllt
  en: Pass
  fr: Satisfait
choice.expect.warning:
  de: Warnung
  en: Warning
  fr: Alerte
choice.expect.incomplete:
  de: Offen
  en: Incomplete
  fr: Incomplet
choice.expect.fail:
  de: Nicht erfüllt
  en: Fail
  fr: Non satisfait
choice.basis.printed:
  de: Herstellerangabe
  en: Printed by the maker
  fr: Donnée du fabricant
choice.basis.reconstructed:
  de: Rekonstruiert
  en: Reconstructed
  fr: Reconstituée
choice.basis.lower-bound:
  de: Untere Schranke
  en: Lower bound
  fr: Borne inférieure
choice.basis.secondary:
  de: Aus zweiter Hand
  en: From a third party
  fr: De seconde main
choice.basis.derived:
  de: Abgeleitet
  en: Derived
  fr: Déduite
choice.basis.estimate:
  de: Schätzung
  en: Estimate
  fr: Estimation
choice.basis.example:
  de: Erfundenes Beispiel
  en: Invented example
  fr: Exemple fictif
choice.basis.user:
  de: Eigene Angabe
  en: Your own figures
  fr: Vos propres valeurs
choice.shape.cylinder:
  de: Zylinder, Scheibe, Ring
  en: Cylinder, disc, ring
  fr: Cylindre, disque, anneau
choice.shape.rod:
  de: Stab, quer zur Achse
  en: Rod, across its axis
  fr: Barre transversale
choice.shape.block:
  de: Quader
  en: Block
  fr: Parallélépipède
choice.shape.point:
  de: Punktmasse
  en: Point mass
  fr: Masse ponctuelle
choice.shape.given:
  de: Trägheit vorgegeben (CAD)
  en: Inertia as given (CAD)
  fr: Inertie donnée (CAO)
choice.material.steel:
  de: Stahl
  en: Steel
  fr: Acier
choice.material.aluminium:
  de: Aluminium
  en: Aluminium
  fr: Aluminium
choice.law.MS:
  de: MS – modifizierte Sinoide
  en: MS – modified sine
  fr: MS – sinus modifié
choice.law.MSC20:
  de: MSC20 – MS, 20 % Konstantfahrt
  en: MSC20 – MS, 20 % constant speed
  fr: MSC20 – MS, 20 % à vitesse constante
choice.law.MSC33:
  de: MSC33 – MS, 33 % Konstantfahrt
  en: MSC33 – MS, 33 % constant speed
  fr: MSC33 – MS, 33 % à vitesse constante
choice.law.MSC50:
  de: MSC50 – MS, 50 % Konstantfahrt
  en: MSC50 – MS, 50 % constant speed
  fr: MSC50 – MS, 50 % à vitesse constante
choice.law.cycloid:
  de: Zykloide
  en: Cycloid
  fr: Cycloïde
choice.law.modified-trapezoid:
  de: Modifiziertes Trapez
  en: Modified trapezoid
  fr: Trapèze modifié
choice.law.polynomial-345:
  de: 3-4-5-Polynom
  en: 3-4-5 polynomial
  fr: Polynôme 3-4-5
choice.law.harmonic:
  de: Einfache Sinoide
  en: Simple harmonic
  fr: Harmonique simple
choice.load_class.I:
  de: I – gleichförmig
  en: I – uniform
  fr: I – uniforme
choice.load_class.II:
  de: II – mäßige Stöße
  en: II – moderate shocks
  fr: II – chocs modérés
choice.load_class.III:
  de: III – starke Stöße
  en: III – heavy shocks
  fr: III – chocs importants
choice.type.belt:
  de: Zahnriemen
  en: Toothed belt
  fr: Courroie crantée
choice.type.rack:
  de: Ritzel und Zahnstange
  en: Rack and pinion
  fr: Pignon et crémaillère
choice.type.screw:
  de: Spindel
  en: Screw
  fr: Vis
choice.type.rotary:
  de: Drehachse
  en: Rotary axis
  fr: Axe rotatif
choice.type.conveyor:
  de: Gurt- oder Kettenförderer
  en: Belt or chain conveyor
  fr: Convoyeur à bande ou à chaîne
choice.type.hoist:
  de: Hubwerk
  en: Hoist
  fr: Mécanisme de levage
choice.type.wheels:
  de: Fahrwerk auf Rädern
  en: Car on wheels
  fr: Chariot sur roues
choice.kind.worm:
  de: Schneckengetriebe
  en: Worm gear
  fr: À vis sans fin
choice.kind.helical:
  de: Stirnradgetriebe
  en: Helical gear
  fr: Cylindrique
choice.kind.bevel:
  de: Kegelradgetriebe
  en: Bevel gear
  fr: À couple conique
choice.kind.planetary:
  de: Planetengetriebe
  en: Planetary gear
  fr: Planétaire
choice.shaft.vertical:
  de: Senkrecht
  en: Vertical
  fr: Vertical
choice.shaft.horizontal:
  de: Waagerecht
  en: Horizontal
  fr: Horizontal
choice.bearing.separate:
  de: Eigene Lager
  en: Bearings of its own
  fr: Paliers propres
choice.brake.parking:
  de: Im Motor, bei Abschaltung
  en: In the motor, with power off
  fr: Au moteur, hors tension
choice.brake.pauses:
  de: Im Motor, auch in Pausen
  en: In the motor, in pauses too
  fr: Au moteur, aussi en pause
choice.brake.motor:
  de: Im Motor
  en: In the motor
  fr: Au moteur
choice.brake.external:
  de: Extern
  en: External
  fr: Externe
choice.brake.none:
  de: Keine
  en: None
  fr: Aucun
choice.corner_basis.maker:
  de: Herstellerangabe
  en: From the maker
  fr: Donnée du fabricant
choice.corner_basis.estimate:
  de: Schätzung
  en: Estimate
  fr: Estimation
choice.supply.mains:
  de: Netz
  en: Mains
  fr: Réseau
choice.supply.inverter:
  de: Umrichter
  en: Inverter
  fr: Variateur
choice.cooling.self:
  de: Eigenlüfter
  en: Own fan
  fr: Autoventilé
choice.cooling.forced:
  de: Fremdlüfter
  en: Forced fan
  fr: Ventilation forcée
choice.element.gear:
  de: Zahnrad
  en: Gear wheel
  fr: Roue dentée
choice.element.sprocket:
  de: Kettenrad
  en: Sprocket
  fr: Pignon à chaîne
choice.element.v-belt:
  de: Keilriemenscheibe
  en: V-belt pulley
  fr: Poulie à gorges
choice.element.preloaded-pinion:
  de: Vorgespanntes Ritzel
  en: Preloaded pinion
  fr: Pignon précontraint
choice.element.toothed-belt:
  de: Zahnriemenscheibe
  en: Toothed pulley
  fr: Poulie crantée
choice.element.flat-belt:
  de: Flachriemenscheibe
  en: Flat-belt pulley
  fr: Poulie plate
choice.position.middle:
  de: Mitte der Welle
  en: Middle of the shaft
  fr: Milieu de l’arbre
choice.position.end:
  de: Ende der Welle
  en: End of the shaft
  fr: Bout de l’arbre
choice.base_frequency.50 Hz:
  de: 50 Hz
  en: 50 Hz
  fr: 50 Hz
choice.base_frequency.87 Hz:
  de: 87 Hz (Dreieck)
  en: 87 Hz (delta)
  fr: 87 Hz (triangle)
entry.variants:
  de: Variante
  en: Variant
  fr: Variante
entry.set:
  de: Änderung
  en: Change
  fr: Modification
entry.parts:
  de: Baugruppe
  en: Part
  fr: Ensemble
entry.catalog:
  de: Katalog
  en: Catalogue
  fr: Catalogue
entry.motor_catalog:
  de: Motorkatalog
  en: Motor catalogue
  fr: Catalogue de moteurs
entry.columns:
  de: Spalte
  en: Column
  fr: Colonne
entry.bodies:
  de: Körper
  en: Body
  fr: Corps
entry.friction:
  de: Reibung
  en: Friction
  fr: Frottement
entry.work:
  de: Arbeitslast
  en: Working load
  fr: Charge de travail
entry.shafts:
  de: Welle
  en: Shaft
  fr: Arbre
entry.segments:
  de: Abschnitt
  en: Segment
  fr: Tronçon
entry.cycle:
  de: Phase
  en: Phase
  fr: Phase
entry.moves:
  de: Bewegung
  en: Move
  fr: Déplacement
entry.peak_curve:
  de: Punkt
  en: Point
  fr: Point
entry.continuous_curve:
  de: Punkt
  en: Point
  fr: Point
entry.loads:
  de: Lastfall
  en: Load case
  fr: Cas de charge
