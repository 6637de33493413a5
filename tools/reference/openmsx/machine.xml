<?xml version="1.0" ?>
<!DOCTYPE msxconfig SYSTEM 'msxconfig2.dtd'>
<msxconfig>
  <info><manufacturer>-</manufacturer><code>-</code><type>MSX</type></info>
  <CassettePort/>
  <devices>
    <PPI id="ppi">
      <sound><volume>16000</volume></sound><io base="0xA8" num="4"/><keyboard_type>int</keyboard_type>
    </PPI>
    <VDP id="VDP"><version>%s</version><io base="0x98" num="2"/></VDP>
    <PSG id="PSG">
      <type>AY8910</type><sound><volume>21000</volume></sound>
      <io base="0xA0" num="2" type="O"/><io base="0xA2" num="1" type="I"/>
    </PSG>
    <PrinterPort id="Printer Port"><io base="0x90" num="2"/></PrinterPort>
    <primary slot="0">
      <ROM id="BIOS"><rom><filename>bios.rom</filename></rom><mem base="0" size="0x8000"/></ROM>
    </primary>
    <primary slot="2">
      <RAM id="RAM"><initialContent encoding="hex">00</initialContent><mem base="0" size="0x10000"/></RAM>
    </primary>
  </devices>
</msxconfig>
