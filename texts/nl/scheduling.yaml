issues:
  damaged_storage:
    title: Sun Almanac kon het opslagbestand niet lezen
    description: |-
      Het bestand `.storage/sun_almanac` is beschadigd of is door een nieuwere versie geschreven. Je plaatsen werken zoals gewoonlijk, maar triggers konden bij deze start niets inhalen, en een bewegende plaats kent de laatste positie pas als de entiteit er een meldt.

      Een beschadigd bestand wordt vanzelf vervangen. Ben je teruggegaan naar een oudere versie, werk dan opnieuw bij.
