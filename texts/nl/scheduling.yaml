issues:
  damaged_storage:
    title: Sun Almanac kon het opslagbestand niet lezen
    description: |-
      Het bestand `.storage/sun_almanac` is beschadigd of is door een nieuwere versie geschreven. Je plaatsen werken zoals gewoonlijk, maar triggers konden bij deze start niets inhalen, en een bewegende plaats kent de laatste positie pas als de entiteit er een meldt.

      Een beschadigd bestand wordt vanzelf vervangen. Ben je teruggegaan naar een oudere versie, werk dan opnieuw bij.
  trigger_no_place:
    title: ‘{name}’ wacht op een plaats van Sun Almanac
    description: Een trigger van `{entity_id}` kan niet afgaan, omdat Sun Almanac geen plaats heeft. Voeg Sun Almanac toe via Instellingen > Apparaten & diensten of verwijder de trigger.
  trigger_ambiguous:
    description: Een trigger van `{entity_id}` kan niet afgaan, omdat er meerdere plaatsen zijn en geen daarvan je huis is. Bewerk de automatisering en kies een plaats in de trigger.
  trigger_unknown_place:
    description: Een trigger van `{entity_id}` kan niet afgaan, omdat de plaats ervan is verwijderd. Bewerk de automatisering en kies een andere plaats in de trigger.
  trigger_place_off:
    description: Een trigger van `{entity_id}` kan niet afgaan, omdat de plaats ervan is uitgeschakeld of niet kon worden geladen. Schakel de plaats in of configureer deze opnieuw via Instellingen > Apparaten & diensten > Sun Almanac.
  trigger_no_skyline:
    title: ‘{name}’ wacht op een horizonlijn
    description: '`{entity_id}` gebruikt de eerste of laatste zon, maar de plaats heeft geen horizonlijn, dus dat moment komt nooit. Haal via Instellingen > Apparaten & diensten > Sun Almanac het terrein op in de opties van de plaats of voeg een obstakel toe. Of gebruik de gewone zonsopkomst of zonsondergang.'
  trigger_missing_entity:
    title: ‘{name}’ mist {helper}
    description: '`{entity_id}` haalt een tijd of een verschuiving uit `{helper}`, die niet bestaat of is uitgeschakeld. De laatste geldige waarde blijft gelden, als die er is. Herstel de entiteit, of kies er een andere voor in de plaats.'
  trigger_no_window:
    title: ‘{name}’ wacht op een raam
    description: Een trigger van `{entity_id}` kan niet afgaan, omdat de sensor van het raam, `{window}`, niet bestaat of is uitgeschakeld. Schakel de sensor in, of bewerk de automatisering en kies een ander raam.
