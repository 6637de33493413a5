package run

var controlFamily = family{}
