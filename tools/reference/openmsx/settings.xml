<!DOCTYPE settings SYSTEM 'settings.dtd'>
<settings>
  <settings>
    <setting id="renderer">SDL</setting>
    <setting id="sound_driver">null</setting>
    <setting id="save_settings_on_exit">false</setting>
  </settings>
</settings>
