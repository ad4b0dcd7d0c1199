issues:
  old_blueprint:
    title: 'Plano antiguo: {name}'
    fix_flow:
      step:
        init:
          description: |-
            Estas automatizaciones usan `{path}`, una copia importada antes de Sun Almanac 1.3 que no recibe correcciones:

            {automations}

            Sustituye la copia aquí y Sun Almanac la mantendrá al día en adelante. Tus automatizaciones conservan sus ajustes, y el archivo antiguo se guarda como `{path}.old`.

            O elige **Volver a importar el plano** en su menú, en Configuración > Automatizaciones y escenas > Planos. Tendrás que repetirlo tras cada actualización.
          menu_options:
            replace: Sustituir por el plano actual
            keep: Conservar mi copia
        replace:
          title: Revisa después tus luces
          description: |-
            De un área o una planta ahora solo se toman las luces. Si una lámpara está en un enchufe, elige ese enchufe por separado en la automatización.

            Si la copia es anterior a Sun Almanac 1.2, revisa también la hora de dormir: ahora se aplica siempre que haya una indicada.
          submit: Sustituir
      abort:
        kept: Tu copia se queda como está, y esta reparación se ignora.
        not_written: No se ha podido escribir el archivo, así que tu copia se queda como está. Comprueba que el disco no está lleno y que Home Assistant puede escribir en la carpeta `blueprints`.
  garage_blueprint:
    title: 'Puede abrir un garaje: {name}'
    fix_flow:
      step:
        init:
          description: |-
            **Por la mañana, una copia antigua de este plano abre todas las cubiertas de un área o una planta, también una puerta de garaje o un portón.** Se importó antes de Sun Almanac 1.2. Estas automatizaciones usan `{path}`:

            {automations}

            Sustituye la copia aquí y Sun Almanac la mantendrá al día en adelante. Tus automatizaciones conservan sus ajustes, y el archivo antiguo se guarda como `{path}.old`.

            O elige **Volver a importar el plano** en su menú, en Configuración > Automatizaciones y escenas > Planos. Tendrás que repetirlo tras cada actualización.
