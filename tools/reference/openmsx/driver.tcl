# Runs BASIC programs in openMSX, one after another.
#
# A job arrives on descriptor 3 as one line, a dictionary, and its result leaves on descriptor 4 as one line of
# JSON. Each job starts from the state in which the machine first came to its prompt.
#
# The run is followed through watchpoints, since a single breakpoint slows the whole emulator down.

# The work area.
set PUTPNT 0xF3F8; set GETPNT 0xF3FA; set ERRFLG 0xF414; set TXTTAB 0xF676; set ERRLIN 0xF6B3
set VARTAB 0xF6C2; set STREND 0xF6C6; set PTRFIL 0xF864; set MUSICF 0xFB3F; set KEYBUF 0xFBF0
set KEYEND 0xFC18; set JIFFY  0xFC9E; set SCRMOD 0xFCAF; set CGTABL 0x0004
# Hooks: before a character is printed, a line is read, RUN clears the variables, and a statement begins.
set H_CHPU 0xFDA4; set H_PINL 0xFDDB; set H_RUNC 0xFECB; set H_NEWS 0xFF3E
# The cassette entries of the BIOS.
set TAPION 0xE1; set TAPIN 0xE4; set TAPIOF 0xE7; set TAPOON 0xEA; set TAPOUT 0xED; set TAPOOF 0xF0
# Where the interpreter is seen when it reports an error, stops and is ready, and the line feed of its "Ok".
set AT_ERROR 0x40D3; set AT_STOP 0x6401; set AT_READY 0x411F; set OK_TEXT 0x3FDA

# Seconds that loading may take, and that a program must stay unchanged to count as still.
set LOAD_LIMIT 900; set PATIENCE 12

if {![info exists env(SCREENSHOT)]} { set renderer none }
set throttle off
set mute on
set printerlogfilename $env(PRINTER_LOG)
set jobs [open /dev/fd/3 r]
set results [open /dev/fd/4 w]
set undo {}

proc now {} { expr {[machine_info time] - $::start} }
proc vram {} { debug read_block VRAM 0 16384 }
proc note {key json} { dict set ::notes $key $json }
proc note_bytes {key bytes} { note $key "\"[binary encode base64 $bytes]\"" }

# Whatever these three set up lasts until the job is over.
proc watch {kind address body} {
	set id [debug set_watchpoint $kind $address {} $body]
	lappend ::undo [list debug remove_watchpoint $id]
	return $id
}
proc trap {address body} {
	set id [debug set_bp $address {} $body]
	lappend ::undo [list debug remove_bp $id]
	return $id
}
proc later {seconds body} { lappend ::undo [list after cancel [after time $seconds $body]] }

proc on_code {address body} { watch read_mem $address "if {abs(\[reg pc\] - $address) < 3} {$body}" }
proc on_prompt {body} { on_code $::H_PINL "if {\[peek16 $::PTRFIL\] == 0} {$body}" }
proc undo_all {} {
	foreach action $::undo { catch $action }
	set ::undo {}
}

proc push_key {code} {
	set at [peek16 $::PUTPNT]
	poke $at $code
	poke16 $::PUTPNT [expr {$at + 1 == $::KEYEND ? $::KEYBUF : $at + 1}]
}
proc command {text} { foreach c [split "$text\r" ""] { push_key [scan $c %c] } }

# The cassette is served a byte at a time, in no time.
proc serve_tape {blocks} {
	set ::blocks $blocks
	set ::block {}
	set ::at 0
	set ::tape_traps [list \
		[trap $::TAPION tape_open] [trap $::TAPIN tape_read] [trap $::TAPIOF {leave 0}] \
		[trap $::TAPOON {lappend written {}; leave 0}] [trap $::TAPOUT tape_write] [trap $::TAPOOF {leave 0}]]
}
proc leave {failed} {
	reg f [expr {$failed ? [reg f] | 1 : [reg f] & 0xFE}]
	reg pc [peek16 [reg sp]]
	reg sp [expr {[reg sp] + 2}]
}
proc tape_open {} {
	if {![llength $::blocks]} { return [leave 1] }
	set ::blocks [lassign $::blocks next]
	binary scan [binary decode hex $next] cu* ::block
	set ::at 0
	leave 0
}
proc tape_read {} {
	if {$::at >= [llength $::block]} { return [leave 1] }
	reg a [lindex $::block $::at]
	incr ::at
	leave 0
}
proc tape_write {} {
	if {[llength $::written]} { lset ::written end end+1 [reg a] }
	leave 0
}

proc remember {} {
	undo_all
	set ::ram [debug read_block memory 0x8000 0x8000]
	set ::slots [debug read ioports 0xA8]
	foreach part {"CPU regs" "VDP regs" "PSG regs" VRAM} { set ::parts($part) [debug read_block $part 0 [debug size $part]] }
	next_job
}
proc restore {} {
	debug write ioports 0xA8 $::slots
	debug write_block memory 0x8000 $::ram
	foreach part {"CPU regs" "VDP regs" "PSG regs" VRAM} { debug write_block $part 0 $::parts($part) }
	for {set row 0} {$row < 11} {incr row} { keymatrixup $row 255 }
}

proc next_job {} {
	if {[gets $::jobs line] < 0} { return [exit] }
	array set ::job $line
	foreach name {notes said psg written before} { set ::$name {} }
	foreach name {start stopped finished latch} { set ::$name 0 }
	restore
	plug printerport logger
	later $::LOAD_LIMIT {note stop {"load"}; finish}
	if {$::job(image) ne ""} {
		set image [binary decode hex $::job(image)]
		debug write_block memory [peek16 $::TXTTAB] $image
		poke16 $::VARTAB [expr {[peek16 $::TXTTAB] + [string length $image]}]
		# Breakpoints take effect late if the first of them is set from a watchpoint.
		if {$::job(cassette)} { serve_tape {} }
		return [run]
	}
	serve_tape $::job(program)
	command $::job(load)
	# The prompt that the machine was restored to has to pass first.
	later 0.001 {set prompt [on_prompt loaded]}
}

proc loaded {} {
	debug remove_watchpoint $::prompt
	if {!$::job(cassette)} { foreach id $::tape_traps { debug remove_bp $id } }
	if {![peek $::ERRFLG]} { return [run] }
	note stop {"load"}
	note error "\[[peek $::ERRFLG],65535\]"
	finish
}

# run starts the program on a frame boundary, through EI and HALT in a hook.
proc run {} {
	debug write_block memory $::H_RUNC "\xFB\x76\xC9"
	set ::armed [on_code [expr {$::H_RUNC + 2}] {set first [on_code $H_NEWS begin]; debug remove_watchpoint $armed}]
	command CLS:RUN
}

# tidy_vram leaves only the tables of the text screen, with a font that has no cursor in it.
proc tidy_vram {} {
	set tiles [peek $::SCRMOD]
	set kept [list [expr {[debug read "VDP regs" 2] * 0x400}] [expr {$tiles ? 768 : 960}]]
	if {$tiles} { lappend kept 0x1B00 128 0x2000 32 }
	set old [vram]
	debug write_block VRAM 0 [binary format x16384]
	foreach {from size} $kept { debug write_block VRAM $from [string range $old $from [expr {$from + $size - 1}]] }
	debug write_block VRAM [expr {[debug read "VDP regs" 4] * 0x800}] [debug read_block memory [peek16 $::CGTABL] 2048]
}

proc begin {} {
	undo_all
	debug write_block memory $::H_RUNC "\xC9\xC9\xC9"
	set ::start [machine_info time]
	poke16 $::JIFFY 0
	tidy_vram
	if {$::job(cassette)} {
		serve_tape $::job(tape)
	} else {
		foreach entry [list $::TAPION $::TAPOON] { on_code [peek16 [expr {$entry + 1}]] {stop tape} }
	}
	on_code $::H_CHPU {if {!$stopped && [peek $SCRMOD] < 2} {lappend said [reg a]}}
	watch write_io 0xA0 {set latch $wp_last_value}
	watch write_io 0xA1 {if {!$finished} {lappend psg "\[[now],$latch,$wp_last_value\]"}}
	on_code $::AT_ERROR {if {!$stopped} {note error "\[[reg c],[peek16 $ERRLIN]\]"; stop error}}
	on_code $::AT_STOP {stop [expr {[reg f] & 0x40 ? "end" : "break"}]}
	on_code $::AT_READY {stop end}
	set ::ok [watch read_mem $::OK_TEXT {debug remove_watchpoint $ok; stop end; play_out}]
	play_keys
	later 1 {await_stillness 0}
	later $::job(limit) {stop time; if {![info exists env(SCREENSHOT)]} finish}
}

proc play_keys {} {
	while {[llength $::job(keys)]} {
		lassign [lindex $::job(keys) 0] verb a b
		if {$verb eq "type" && [peek16 $::PUTPNT] != [peek16 $::GETPNT]} { return [later 0.02 play_keys] }
		set ::job(keys) [lrange $::job(keys) 1 end]
		switch $verb {
			down { keymatrixdown $a $b }
			up { keymatrixup $a $b }
			wait { return [later $a play_keys] }
			type { push_key $a; return [later 0.02 play_keys] }
		}
	}
}

# A program is still once its screen, variables, output and sound have stopped changing.
proc await_stillness {quiet} {
	if {$::stopped} return
	set variables [debug read_block memory [peek16 $::VARTAB] [expr {([peek16 $::STREND] - [peek16 $::VARTAB]) & 0x3FFF}]]
	set state [list [zlib crc32 [vram]] [zlib crc32 $variables] [llength $::said] [llength $::psg] [peek $::MUSICF]]
	set quiet [expr {$state eq $::before && ![llength $::job(keys)] ? $quiet + 1 : 0}]
	if {$quiet >= $::PATIENCE} { return [stop still] }
	set ::before $state
	later 1 [list await_stillness $quiet]
}

proc stop {why} {
	if {$::stopped} return
	set ::stopped 1
	note stop "\"$why\""
	note seconds [now]
	note_bytes vram [vram]
	note_bytes vdp [debug read_block "VDP regs" 0 8]
	if {[info exists ::env(SCREENSHOT)]} {
		set ::throttle on
		after realtime 0.3 {screenshot -raw $env(SCREENSHOT); finish}
	} elseif {$why ne "end"} finish
}

# A program that ends has closed its files once BASIC says Ok; queued music then plays out.
proc play_out {} {
	if {[info exists ::env(SCREENSHOT)]} return
	if {[peek $::MUSICF]} { later 0.1 play_out } else finish
}

proc finish {} {
	if {$::finished} return
	set ::finished 1
	unplug printerport
	note_bytes console [binary format c* $::said]
	note psg "\[[join $::psg ,]\]"
	note tape "\[[join [lmap block $::written {format {"%s"} [binary encode base64 [binary format c* $block]]}] ,]\]"
	puts $::results "{[join [lmap {key json} $::notes {format {"%s":%s} $key $json}] ,]}"
	flush $::results
	# Registers can be set only between two instructions, which a watchpoint is not.
	after time 0 {undo_all; next_job}
}

on_prompt {after time 0 remember}
