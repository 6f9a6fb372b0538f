"use strict";exports.id=767;exports.ids=[767];exports.modules={7767:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{exportCompileCommands:()=>exportCompileCommands,showTargets:()=>showTargets,showVariables:()=>showVariables});var external_node_fs_=__webpack_require__(3024);var external_node_fs_default=__webpack_require__.
n(external_node_fs_);var external_node_path_=__webpack_require__(6760);var external_node_path_default=__webpack_require__.n(external_node_path_);var cache_file=__webpack_require__(3304);var files=__webpack_require__(
3285);var commands=__webpack_require__(2953);var configure=__webpack_require__(6643);;async function listTargets(job){const api=external_node_path_default().join(job.build.buildDir,".cmake","api","v1");
const reply=(file="")=>(0,files.Vh)(external_node_path_default().join(api,"reply",file));const read=()=>{const indexes=(0,files.Mc)(external_node_path_default().join(api,"reply")).map(({name})=>name).
filter(name=>name.startsWith("index-"));const index=reply(indexes.sort().at(-1));return reply(index?.reply["client-cmany"]?.["codemodel-v2"]?.jsonFile)};if(!read()){(0,files._h)(external_node_path_default().
join(api,"query","client-cmany","codemodel-v2"),"");await(0,configure.w4)(job)}const configurations=read()?.configurations??[];const{targets=[]}=configurations.find(({name})=>name===(0,commands.W1)(job.
build))??configurations[0]??{};return[...new Set(targets.map(({name})=>name))].sort()}var errors=__webpack_require__(7800);var options=__webpack_require__(3665);var build=__webpack_require__(5816);var make=__webpack_require__(
2994);var output=__webpack_require__(6657);var schedule=__webpack_require__(3537);;async function ask(invocation,spec,question,lines){if((0,options.Mp)(spec.options,"dry-run"))return(0,make.make)({...invocation,
spec},"configure",build.wj);const builds=await(0,make.prepareBuilds)(spec);const answers=new Map;const then=async job=>void answers.set(job.build.name,await question(job));const{status,rows}=await(0,schedule.
_)(builds,spec.options,{goal:"configure",quiet:true,narrow:build.wj,then});const ordered=rows.flatMap(({name})=>answers.has(name)?[[name,answers.get(name)]]:[]);if((0,options.Mp)(spec.options,"json"))
(0,output.Q2)(Object.fromEntries(ordered));else(0,output.yy)(ordered.flatMap(([name,answer])=>lines(answer).map(line=>`${name}: ${line}`)).join("\n"));return status}function showVariables(invocation){
const names=invocation.operands.flatMap(operand=>operand.split(","));if(names.length===0)throw new errors.dz("show_vars needs names, as in: cmany show_vars CMAKE_CXX_FLAGS");const read=({build:build2})=>{
const cache=(0,cache_file.xe)(build2.buildDir);return Object.fromEntries(names.map(name=>[name,cache.get(name)?.value??null]))};return ask(invocation,invocation.spec,read,values=>Object.entries(values).
map(([name,value])=>value===null?`${name} is not in the cache`:`${name}=${value}`))}const showTargets=invocation=>ask(invocation,invocation.spec,listTargets,targets=>targets);function exportCompileCommands(invocation){
const find=({build:build2})=>{const file=external_node_path_default().join(build2.buildDir,"compile_commands.json");if(external_node_fs_default().existsSync(file))return file;throw new errors.dz(`${build2.
generator.name} wrote no compile_commands.json. It takes Ninja or Makefiles, and a source file.`)};return ask(invocation,(0,make.withOptions)(invocation.spec,{"export-compile":["true"]}),find,file=>[file])}})};
;
