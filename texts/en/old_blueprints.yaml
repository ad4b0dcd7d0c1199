issues:
  old_blueprint:
    title: 'Old blueprint: {name}'
    fix_flow:
      step:
        init:
          title: "@issues.old_blueprint.title"
          description: |-
            These automations run on `{path}`, a copy that was imported before Sun Almanac 1.3 and gets no fixes:

            {automations}

            Replace the copy here, and Sun Almanac keeps it up to date from then on. Your automations keep their settings, and the old file stays beside it as `{path}.old`.

            Or choose **Re-import blueprint** in its menu under Settings > Automations & scenes > Blueprints. You then have to do that again after each update.
          menu_options:
            replace: Replace it with the current blueprint
            keep: Keep my copy
        replace:
          title: Check your lights afterwards
          description: |-
            An area or a floor now brings in its lights only. If a lamp is on a socket, choose that socket by itself in the automation.

            If the copy is from before Sun Almanac 1.2, check the bedtime too: it now applies whenever one is filled in.
          submit: Replace
      abort:
        kept: Your copy stays as it is, and this repair is ignored.
        not_written: The file could not be written, so your copy stays as it is. Check that the disk is not full, and that Home Assistant may write in the folder `blueprints`.
  garage_blueprint:
    title: 'Can open a garage door: {name}'
    fix_flow:
      step:
        init:
          title: "@issues.garage_blueprint.title"
          description: |-
            **An old copy of this blueprint opens every cover of an area or a floor in the morning, a garage door or a gate too.** It was imported before Sun Almanac 1.2. These automations run on `{path}`:

            {automations}

            Replace the copy here, and Sun Almanac keeps it up to date from then on. Your automations keep their settings, and the old file stays beside it as `{path}.old`.

            Or choose **Re-import blueprint** in its menu under Settings > Automations & scenes > Blueprints. You then have to do that again after each update.
          menu_options: "@issues.old_blueprint.fix_flow.step.init.menu_options"
      abort: "@issues.old_blueprint.fix_flow.abort"
