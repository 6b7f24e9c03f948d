const words = (text: string): string[] => text.trim().split(/\s+/);

/** The words that the reader never takes as names: Verilog-2005's, less those of configurations, and a few later ones. */
export const KEYWORDS: readonly string[] = words(`
  always always_comb always_ff always_latch and assign automatic begin buf bufif0 bufif1 case casex casez cmos deassign
  default defparam disable edge else end endcase endfunction endgenerate endmodule endprimitive endspecify endtable
  endtask event for force forever fork function generate genvar highz0 highz1 if ifnone initial inout input integer join
  large localparam logic macromodule medium module nand negedge nmos nor not notif0 notif1 or output parameter pmos
  posedge primitive pull0 pull1 pulldown pullup rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0
  rtranif1 scalared signed small specify specparam strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1
  tri tri0 tri1 triand trior trireg unsigned uwire vectored wait wand weak0 weak1 while wire wor xnor xor
`);

/** The words that the writer escapes too, because SystemVerilog or Icarus reserves them. */
export const OTHER_RESERVED_WORDS: readonly string[] = words(`
  accept_on alias assert assume before bind bins binsof bit bool break byte cell chandle checker class clocking config
  const constraint context continue cover covergroup coverpoint cross design dist do endchecker endclass endclocking
  endconfig endgroup endinterface endpackage endprogram endproperty endsequence enum eventually expect export extends
  extern final first_match foreach forkjoin global iff ignore_bins illegal_bins implements implies import incdir include
  inside instance int interconnect interface intersect join_any join_none let liblist library local longint matches
  modport nettype new nexttime noshowcancelled null package packed priority program property protected
  pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence ref reject_on restrict return s_always
  s_eventually s_nexttime s_until s_until_with sequence shortint shortreal showcancelled soft solve static string strong
  struct super sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type typedef union unique
  unique0 until until_with untyped use var virtual void wait_order weak wildcard with within wone wreal
`);

/** Whether a name can be written without a backslash, if it is not a reserved word. */
export function isPlainName(name: string): boolean {
  return /^[A-Za-z_][\w$]*$/.test(name);
}
