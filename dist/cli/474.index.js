"use strict";exports.id=474;exports.ids=[474,911];exports.modules={474:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{completion:()=>completion});var _spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(2272);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
9616);var _spec_standards_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(4741);var _spec_tokens_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(1705);var _help_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
7911);var _output_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(6657);var _table_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(2170);const aliases=Object.keys(_spec_aliases_js__WEBPACK_IMPORTED_MODULE_0__.
g9);const SUGGESTED={systems:["linux","mac","windows"],architectures:["x86","x86_64","arm64"],compilers:["default","g++","clang++","msvc"],"build-types":["Debug","Release","RelWithDebInfo","MinSizeRel"],
standards:_spec_standards_js__WEBPACK_IMPORTED_MODULE_3__.bJ,cflags:aliases,cxxflags:aliases};const offered=_spec_options_js__WEBPACK_IMPORTED_MODULE_2__.TM.filter(name=>_spec_options_js__WEBPACK_IMPORTED_MODULE_2__.
lw[name].group!=="action");const valuesOf=name=>(SUGGESTED[name]??_spec_options_js__WEBPACK_IMPORTED_MODULE_2__.lw[name].choices??[]).join(" ");function bash(){const forms=name=>[`--${name}`,..._spec_options_js__WEBPACK_IMPORTED_MODULE_2__.
lw[name].short?[`-${_spec_options_js__WEBPACK_IMPORTED_MODULE_2__.lw[name].short}`]:[]].join("|");const cases=offered.filter(valuesOf).map(name=>`    ${forms(name)}) words='${valuesOf(name)}' ;;`);return`\
_cmany() {
  local current=\${COMP_WORDS[COMP_CWORD]} words= before=
  case \${COMP_WORDS[COMP_CWORD-1]} in
${cases.join("\n")}
    help|h) words='${[...Object.keys(_table_js__WEBPACK_IMPORTED_MODULE_7__.L),...Object.keys(_help_js__WEBPACK_IMPORTED_MODULE_5__.TOPICS)].join(" ")}' ;;
    *) if [[ $current == -* ]]; then words='${offered.map(name=>`--${name}`).join(" ")}'
       elif (( COMP_CWORD == 1 )); then words='${Object.keys(_table_js__WEBPACK_IMPORTED_MODULE_7__.L).join(" ")}'; fi ;;
  esac
  [[ $current == *,* ]] && before=\${current%,*},
  COMPREPLY=($(compgen -P "$before" -W "$words" -- "\${current##*,}"))
}
complete -o default -F _cmany cmany`}function fish(){const commands=Object.entries(_table_js__WEBPACK_IMPORTED_MODULE_7__.L).map(([name,{help}])=>["-f","-n","__fish_use_subcommand","-a",name,"-d",help]);
const options=offered.map(name=>{const{short,kind,help}=_spec_options_js__WEBPACK_IMPORTED_MODULE_2__.lw[name];const value=kind==="switch"?[]:kind==="path"?["-r"]:["-x","-a",valuesOf(name)];return["-l",
name,...short?["-o",short]:[],...value,"-d",help]});return[...commands,...options].map(words=>`complete -c cmany ${words.map(_spec_tokens_js__WEBPACK_IMPORTED_MODULE_4__.ZL).join(" ")}`).join("\n")}function completion({
operands:[shell]}){if(shell==="bash")(0,_output_js__WEBPACK_IMPORTED_MODULE_6__.yy)(bash());else if(shell==="zsh")(0,_output_js__WEBPACK_IMPORTED_MODULE_6__.yy)(`(( $+functions[compdef] )) || { autolo\
ad -U compinit && compinit -u }
autoload -U bashcompinit && bashcompinit
${bash()}`);else if(shell==="fish")(0,_output_js__WEBPACK_IMPORTED_MODULE_6__.yy)(fish());else throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_1__.dz("name a shell: cmany completion bash, zsh or fi\
sh.")}}),7911:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{TOPICS:()=>TOPICS,help:()=>help});
var _host_files_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3285);var _host_package_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8638);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
7800);var _spec_options_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(9616);var _output_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(6657);var _table_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
2170);const TOPICS={quick_tour:"commands",items:"items",build_items:"items",excluding_builds:"items",flags:"items",aliases:"aliases",reusing_arguments:"cmany-yml",presets:"presets",cross_compiling:"cr\
oss-compiling",dependencies:"dependencies",visual_studio:"platforms",vs:"platforms",differences:"differences"};const SECTIONS=[["Items",["items"]],["Flags, for the command or for one item",["flags"]],
["Filters, for the command or for one item",["rules"]],["Project",["project"]],["Other",["selection","terminal"]]];const indented=rows=>(0,_output_js__WEBPACK_IMPORTED_MODULE_4__.YB)(rows).map(line=>`\
  ${line}`);function optionRows(groups){return(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_3__.Im)(...groups).map(name=>{const{short,kind,choices}=_spec_options_js__WEBPACK_IMPORTED_MODULE_3__.lw[name];
const value=choices?.join("|")??{switch:"",path:"PATH",number:"N",text:"TEXT",shell:"COMMAND",rows:"OPTIONS"}[kind]??"LIST";return[`${short?`-${short}, `:""}--${name} ${value}`,(0,_spec_options_js__WEBPACK_IMPORTED_MODULE_3__.
ti)(name)]})}function overview(){return["Build a CMake project in many configurations.","","Usage: cmany <command> [project] [options]","   as: cmany install -c g++,clang++ -t Debug,Release -v none -v\
 'asan: -X asan'","","Commands:",...indented(Object.entries(_table_js__WEBPACK_IMPORTED_MODULE_5__.L).map(([name,{short,help:help2}])=>[short?`${name}, ${short}`:name,help2])),"",'"cmany help <command\
>" lists the options. "cmany help <topic>" shows a page of the manual:',`  ${Object.keys(TOPICS).join(", ")}`]}function help(subject){if(subject===void 0)return(0,_output_js__WEBPACK_IMPORTED_MODULE_4__.
yy)(overview().join("\n"));const name=(0,_table_js__WEBPACK_IMPORTED_MODULE_5__.Z)(subject);if(name){const{help:purpose,operands="",standalone}=_table_js__WEBPACK_IMPORTED_MODULE_5__.L[name];const sections=standalone?
[]:SECTIONS.flatMap(([title,groups])=>["",`${title}:`,...indented(optionRows(groups))]);return(0,_output_js__WEBPACK_IMPORTED_MODULE_4__.yy)([`${purpose}.`,"",`Usage: cmany ${name} ${standalone?"":"[p\
roject] [options] "}${operands}`.trimEnd(),...sections].join("\n"))}const topic=subject.replaceAll("-","_");const pages=(0,_host_files_js__WEBPACK_IMPORTED_MODULE_0__.Mc)((0,_host_package_js__WEBPACK_IMPORTED_MODULE_1__.
k)("../../docs")).flatMap(({name:name2})=>/^(.*)\.md$/.exec(name2)?.[1]??[]);const file=Object.hasOwn(TOPICS,topic)?TOPICS[topic]:pages.find(each=>each===subject.replace(/[_.]/g,"-"));const page=file&&
(0,_host_files_js__WEBPACK_IMPORTED_MODULE_0__.yR)((0,_host_package_js__WEBPACK_IMPORTED_MODULE_1__.k)(`../../docs/${file}.md`));if(!page)throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_2__.dz(`the\
re is no help on "${subject}".${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_2__.ZA)(subject,[...Object.keys(_table_js__WEBPACK_IMPORTED_MODULE_5__.L),...Object.keys(TOPICS),...pages])}`);(0,_output_js__WEBPACK_IMPORTED_MODULE_4__.
yy)(page.replace(/^<!--.*-->\n/gm,"").trimEnd())}})};;
