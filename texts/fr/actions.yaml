fields:
  date:
    name: Date
    description: La première date, de 1900 à 2100. Laissez vide pour aujourd’hui.
  days:
    name: Jours
    description: Le nombre de jours à renvoyer.
  method:
    name: Méthode
    description: Laissez vide pour utiliser la méthode du lieu.
  latitude:
    name: Latitude
    description: Pour n’importe quel point de la Terre plutôt qu’un lieu. Le nord est positif.
  longitude:
    name: Longitude
    description: Requise avec une latitude. L’est est positif.
  time_zone:
    name: Fuseau horaire
    description: Le fuseau horaire du point, par exemple Europe/Paris. Laissez vide pour utiliser celui de Home Assistant.
  time:
    name: Date et heure
    description: La date et l’heure, dans le fuseau horaire du lieu. Laissez vide pour l’instant présent.
services:
  get_events:
    name: Obtenir les événements
    description: Renvoie le lever, le coucher, les crépuscules et les autres événements pour une plage de dates.
  get_position:
    name: Obtenir la position
    description: Renvoie la position du soleil dans le ciel à un instant donné.
  get_schedule:
    name: Obtenir le programme
    description: Renvoie les moments où les automatisations d’un lieu seront déclenchées. Leurs conditions ne sont pas testées.
    fields:
      days:
        description: Le nombre de jours à couvrir à partir de là.
exceptions:
  schedule_too_large:
    message: Cela ferait plus de {max} déclenchements. Avec ces automatisations, demandez au plus {days} jours à la fois.
