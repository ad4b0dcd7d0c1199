config_subentries:
  region:
    entry_type: Región del cielo
    initiate_flow:
      user: Añadir región del cielo
      reconfigure: Modificar región del cielo
    step:
      user:
        description: Una región te indica cuándo está el sol en una parte del cielo, por ejemplo cuándo da en una ventana. Deja vacíos los límites que no necesites.
        data:
          use_skyline: Solo mientras el sol esté a la vista
        data_description:
          use_skyline: El sol también debe estar sobre el relieve del lugar o, si no se ha definido, sobre el horizonte. Desactívalo para una región bajo el horizonte.
    error:
      invalid_azimuth: El acimut debe ser un número entre 0 y 360.
      invalid_elevation: La elevación debe ser un número entre −90 y 90.
      empty_azimuth_range: Los dos acimuts son iguales, así que no hay ninguna dirección entre ellos. Deja ambos vacíos para permitir todas las direcciones.
      empty_elevation_range: La elevación mínima debe ser menor que la máxima.
    abort:
      reconfigure_successful: Se ha modificado la región.
selector:
  compass:
    options:
      n: norte
      ne: noreste
      e: este
      se: sureste
      s: sur
      sw: suroeste
      w: oeste
      nw: noroeste
  no_passage:
    options:
      always_above: ninguno, el sol sigue a la vista
      always_below: ninguno, el sol sigue oculto
  picture:
    options:
      n: N
      ne: NE
      e: E
      se: SE
      s: S
      sw: SO
      w: O
      nw: NO
      today: Hoy
      june: 21 de junio
      december: 21 de diciembre
