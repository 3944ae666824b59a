// Which way a file makes values. By default they come straight from the Boehm collector, which
// finds them on the C stack. A file that defines LAM_NURSERY makes them in the nursery, and tells
// the collector where its roots are. One program cannot do both.
//
// The library holds every function that makes a value once for each layer, under the names below.
#ifndef LAMBDA_LAYER_H
#define LAMBDA_LAYER_H

#ifdef LAM_NURSERY

#if !defined(LAM_UNPINNED) && __has_include("pinned.h")
#include "pinned.h"
#endif

#ifdef LAM_PINNED
#define LAM_LAYERED(name) lam_pinned_##name
#else
#define LAM_LAYERED(name) lam_young_##name
#endif

#define lam_applied_code LAM_LAYERED(applied_code)
#define lam_apply_to_variable LAM_LAYERED(apply_to_variable)
#define lam_argument LAM_LAYERED(argument)
#define lam_bound_code LAM_LAYERED(bound_code)
#define lam_compare_values LAM_LAYERED(compare_values)
#define lam_curry1 LAM_LAYERED(curry1)
#define lam_curry2 LAM_LAYERED(curry2)
#define lam_curry3 LAM_LAYERED(curry3)
#define lam_curry4 LAM_LAYERED(curry4)
#define lam_drive LAM_LAYERED(drive)
#define lam_encode_normal_form LAM_LAYERED(encode_normal_form)
#define lam_equal_values LAM_LAYERED(equal_values)
#define lam_explode LAM_LAYERED(explode)
#define lam_final_value LAM_LAYERED(final_value)
#define lam_flatten LAM_LAYERED(flatten)
#define lam_free_code LAM_LAYERED(free_code)
#define lam_free_name LAM_LAYERED(free_name)
#define lam_implode LAM_LAYERED(implode)
#define lam_initial_value LAM_LAYERED(initial_value)
#define lam_input_list LAM_LAYERED(input_list)
#define lam_integer_add LAM_LAYERED(integer_add)
#define lam_integer_compare LAM_LAYERED(integer_compare)
#define lam_integer_divide LAM_LAYERED(integer_divide)
#define lam_integer_multiply LAM_LAYERED(integer_multiply)
#define lam_integer_parse LAM_LAYERED(integer_parse)
#define lam_integer_remainder LAM_LAYERED(integer_remainder)
#define lam_integer_subtract LAM_LAYERED(integer_subtract)
#define lam_integer_text LAM_LAYERED(integer_text)
#define lam_join LAM_LAYERED(join)
#define lam_load_store LAM_LAYERED(load_store)
#define lam_main LAM_LAYERED(main)
#define lam_make_room LAM_LAYERED(make_room)
#define lam_numeral LAM_LAYERED(numeral)
#define lam_outer LAM_LAYERED(outer)
#define lam_parameter_name LAM_LAYERED(parameter_name)
#define lam_print LAM_LAYERED(print)
#define lam_print_normal_form LAM_LAYERED(print_normal_form)
#define lam_print_result LAM_LAYERED(print_result)
#define lam_print_variable LAM_LAYERED(print_variable)
#define lam_read LAM_LAYERED(read)
#define lam_read_arguments LAM_LAYERED(read_arguments)
#define lam_read_line LAM_LAYERED(read_line)
#define lam_reverse LAM_LAYERED(reverse)
#define lam_run_stream LAM_LAYERED(run_stream)
#define lam_run_thunk LAM_LAYERED(run_thunk)
#define lam_show LAM_LAYERED(show)
#define lam_stop LAM_LAYERED(stop)
#define lam_stored_name LAM_LAYERED(stored_name)
#define lam_stored_term LAM_LAYERED(stored_term)
#define lam_string LAM_LAYERED(string)
#define lam_throw LAM_LAYERED(throw)
#define lam_with_room LAM_LAYERED(with_room)
#define lam_write_string LAM_LAYERED(write_string)
#define lam_write_value LAM_LAYERED(write_value)

#endif

#endif
