# The servo axis.

method.servo-axis:
  de: Servoachse mit Getriebe und Motor
  en: Servo axis with gearbox and motor
  fr: Axe servo avec réducteur et moteur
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
bearing.separate:
  de: eigene Lager
  en: its own
  fr: paliers propres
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
notice.life_not_used:
  de: 'Die geforderte Lebensdauer ist nicht nachgewiesen: Kein Getriebelager trägt die Last.'
  en: 'The required life is not verified: no gearbox bearing carries the load.'
  fr: 'La durée de vie demandée n’est pas vérifiée : aucun palier de réducteur ne porte la charge.'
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
supplier.supply:
  de: 'mitgelieferte Motordaten: 400 V'
  en: 'shipped motor data: 400 V'
  fr: 'données moteur fournies : 400 V'
supplier.energy:
  de: '{energy} je Zyklus'
  en: '{energy} a cycle'
  fr: '{energy} par cycle'
supplier.stop_torque:
  de: '{torque} beim Bremsen'
  en: '{torque} in the brake’s stop'
  fr: '{torque} au freinage'
pairs.end_of_line:
  de: Läuft ein Motor genau bis zum Ende seiner Grenzlinie, zählt das wie eine Warnung.
  en: A motor that runs exactly to the end of its limit line counts as if it had a warning.
  fr: Un moteur qui atteint exactement la fin de sa limite compte comme s’il avait un avertissement.
