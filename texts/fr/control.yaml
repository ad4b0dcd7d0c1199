fields:
  during:
    name: Pendant la période
    description: En dehors de la période, c’est l’inverse. Allumé et éteint valent pour les lumières et les interrupteurs, ouvert et fermé pour les volets.
  state:
    name: État
    description: Allumé et éteint valent pour les lumières et les interrupteurs, ouvert et fermé pour les volets.
  wait:
    name: Continuer d’essayer
    description: Attend une lumière ou un volet indisponible, et répète une commande qui échoue ou se perd. Sinon, chacun ne reçoit qu’une commande.
  lock_out:
    name: Verrouillage
    description: Tant que l’un d’eux est activé, comme une porte ouverte, la fermeture attend. L’ouverture n’attend pas.
  hold:
    name: Mise en attente
    description: Tant que l’un d’eux est activé, le mouvement attend, quel que soit son sens.
  window:
    description: Le capteur activé tant que le soleil donne sur la fenêtre.
  covers:
    name: Volets et stores
  position:
    name: Position au soleil
    description: Telle que l’appareil l’indique. En général, 0 est fermé et 100 ouvert. Un store banne donne plus d’ombre en s’ouvrant.
  inverted:
    name: Compte à l’envers
    description: Pour un volet qui indique 100 une fois baissé, ou un store banne qui indique 100 une fois rentré. Pour un store banne, réglez d’abord « Afficher en tant que » sur Auvent.
  thermometer:
    name: Thermomètre
  above:
    name: Seulement au-dessus de
    description: Dans l’unité du thermomètre. L’ombrage cesse un degré plus bas.
  weather:
    name: Météo
  weathers:
    name: Seulement par ces temps
  clouds_for:
    name: Les nuages doivent durer
    description: Avant la fin de l’ombrage. La pluie, la neige et la grêle n’attendent pas. Après un verrouillage, un store banne attend cette durée avant de ressortir.
services:
  follow:
    name: Suivre la période avec des lumières ou des volets
    description: Allume les lumières tant que dure la période de cette automatisation, par exemple du crépuscule à l’aube, et les éteint en dehors. D’une pièce, seuls comptent les lumières, ou les stores et volets.
  switch:
    name: Commander des lumières ou des volets
    description: Met chaque lumière ou volet dans un état donné. D’une pièce comptent les lumières, les entrées à bascule et tous les interrupteurs, ou les stores et volets.
  shade:
    name: Ombrager une fenêtre
    description: Ombrage une fenêtre, puis remet les volets en place. L’action dure tant que le soleil donne sur la fenêtre.
    fields:
      lock_out:
        description: Tant que l’un d’eux est activé, comme une porte ouverte, il n’y a pas d’ombrage. Quand l’un d’eux s’active, il fait rentrer un store banne.
selector:
  switch_state:
    options:
      'on': Allumé
      'off': Éteint
      open: Ouvert
      closed: Fermé
  weathers:
    options:
      sunny: Ensoleillé
      partlycloudy: Partiellement nuageux
      cloudy: Nuageux
      windy: Venteux
      windy-variant: Venteux et nuageux
exceptions:
  invalid_target:
    message: 'Choisissez une cible : entités, appareils, pièces, étages ou libellés, mais pas `all`.'
  not_moved:
    message: 'Ceux-ci n’ont pas pu être commandés : {causes}'
  cover_not_switched:
    message: Un volet ne peut pas être allumé ou éteint. Réglez {field} sur `open` ou `closed` pour {covers}.
  follow_without_period:
    message: Cette action suit une période, et il n’y en a pas ici. Utilisez-la dans une automatisation et ajoutez un déclencheur Sun Almanac pour une période ou pour le soleil sur une fenêtre (`sun_almanac.between` ou `sun_almanac.window`). Pour l’essayer, enregistrez l’automatisation et exécutez-la en entier.
  follow_while_off:
    message: Cette automatisation est désactivée, elle n’a donc pas de période à suivre. Activez-la.
  follow_unknown_period:
    message: Rien n’a été commandé, car un déclencheur de cette automatisation ne peut pas savoir si sa période est en cours. Son lieu n’est pas chargé, ou le capteur de sa fenêtre est indisponible.
