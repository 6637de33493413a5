package run

var soundFamily = family{}
