fields:
  state:
    name: État
    description: Allumé et éteint valent pour les lumières et les interrupteurs, ouvert et fermé pour les volets. Après le déclencheur d’une période, choisissez trigger.state pour la suivre.
  wait:
    name: Attendre les appareils injoignables
    description: Commande chaque appareil indisponible à son retour, sauf si l’exécution est arrêtée avant.
  lock_out:
    name: Verrouillage
    description: Tant que l’un d’eux est activé, comme une porte ouverte, la fermeture attend. L’ouverture n’attend jamais.
  window:
    description: Le capteur activé tant que le soleil donne sur la fenêtre.
  covers:
    name: Volets et stores
  position:
    name: Position au soleil
    description: La valeur propre à l’appareil. Un store banne donne plus d’ombre en s’ouvrant.
  inverted:
    name: Compte à l’envers
    description: Pour un store banne qui indique 100 une fois rentré, ou un volet qui indique 100 une fois baissé.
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
    description: Avant la fin de l’ombrage. La pluie, la neige et la grêle n’attendent pas.
services:
  switch:
    name: Commander des lumières ou des volets
    description: Met chaque lumière ou volet dans un état. D’une pièce, seuls comptent les lumières, interrupteurs et entrées à bascule, ou les stores, rideaux et volets.
  shade:
    name: Ombrager une fenêtre
    description: Ombrage une fenêtre, puis remet les volets en place. L’action dure tant que le soleil donne sur la fenêtre.
    fields:
      lock_out:
        description: Tant que l’un d’eux est activé, comme une porte ouverte, il n’y a pas d’ombrage.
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
