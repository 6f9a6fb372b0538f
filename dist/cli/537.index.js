"use strict";exports.id=537;exports.ids=[537,560];exports.modules={7537:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{createProject:()=>createProject,emit:()=>emit,init:()=>init,printConfig:()=>printConfig});var external_node_fs_=__webpack_require__(3024);var external_node_fs_default=__webpack_require__.n(external_node_fs_);
var external_node_path_=__webpack_require__(6760);var external_node_path_default=__webpack_require__.n(external_node_path_);var dist=__webpack_require__(8815);var host_files=__webpack_require__(3285);
var host_project=__webpack_require__(891);var config=__webpack_require__(5560);var errors=__webpack_require__(7800);var spec_options=__webpack_require__(3665);var tokens=__webpack_require__(1705);var values=__webpack_require__(
5);;const isPlain=text=>/^[\w@%+=:./^$*?|;-]+$/.test(text)&&!/:$/.test(text);const literal=text=>isPlain(text)?text:`""${(0,tokens.hD)(text)}`;function printValue(option,value){switch(spec_options.lw[option].
kind){case"variables":case"pairs":{const[name,content]=(0,values.T6)(value);return`${name}=${isPlain(content)?content:(0,tokens.hD)(content)}`}case"macros":{const escaped=(0,tokens.Th)(value,{source:option},
stretch=>stretch.replaceAll(",","\\,"));return isPlain(value)?value:(0,tokens.hD)(escaped)}case"patterns":return isPlain(value)?value:(0,tokens.hD)(value);case"link":if(isPlain(value))return value;return/^(LINKER:)?SHELL:/.
test(value)?(0,tokens.hD)(value):literal(value);default:return literal(value)}}function printValues(option,values2){if((0,spec_options.vX)(option))return isPlain(values2[0])||option==="run"?values2[0]:
(0,tokens.hD)(values2[0]);if(spec_options.lw[option].kind==="words"){const text=values2.map(literal).join(" ");return isPlain(text)?text:(0,tokens.hD)(text)}const list=values2.map(value=>printValue(option,
value)).join(",");const isGrouped=["names","patterns"].includes(spec_options.lw[option].kind)&&!isPlain(list);return isGrouped||!list?(0,tokens.hD)(list):list}function printOptions(values2,rules=[]){const given=Object.
entries(values2);return[...given,...rules.map(rule=>[rule.option,rule.values])].flatMap(([option,list])=>{const{short,kind,group,replaces}=spec_options.lw[option];const word=short?`-${short}`:`--${option}`;
if(kind==="switch")return[list[0]==="true"?word:`--${option}=false`];const separate=group==="flags"&&!replaces&&!(0,spec_options.vX)(option)&&kind!=="words";if(separate)return list.flatMap(value=>[word,
printValues(option,[value])]);return[word,printValues(option,list)]})}function printItem({value,flags,rules}){const words=printOptions(flags,rules);const name=/[,'"]/.test(value)?(0,tokens.hD)(value):
value;return words.length>0?`${name}: ${words.join(" ")}`:name}var output=__webpack_require__(6657);;function printConfig(spec,folder){const rebased=values2=>Object.fromEntries(Object.entries(values2).
map(([name,list])=>{const isRelative=spec_options.lw[name].kind==="path"&&!external_node_path_default().isAbsolute((0,host_files.kc)(list[0]));const inProject=(name==="toolchain"||name==="deps")&&!external_node_fs_default().
existsSync(list[0]);return[name,isRelative&&!inProject?[(0,host_files.sq)(external_node_path_default().relative(folder,list[0]))||"."]:list]}));const project={};const key=option=>option.replaceAll("-",
"_");for(const of of spec_options.v9){const items=spec.items[of].map(item=>printItem({...item,flags:rebased(item.flags)}));if(items.length>0)project[key((0,spec_options.Zp)(of))]=items}const options=rebased(
spec.options);for(const name of spec_options.IY){const values2=options[name];if(!values2||name==="project-dir"&&external_node_path_default().resolve(folder,values2[0])===folder)continue;const whole=(0,
spec_options.vX)(name)||spec_options.lw[name].kind==="words";project[key(name)]=whole?printValues(name,values2):values2.map(value=>printValues(name,[value]))}for(const{option,values:values2}of spec.rules)
project[key(option)]=[project[key(option)]??[],printValues(option,values2)].flat();const aliases=Object.keys(spec.aliases).length>0?spec.aliases:void 0;return(0,dist.As)({version:config.e,project,flag_aliases:aliases},
{lineWidth:0,aliasDuplicateObjects:false})}function emit(spec,file,content){if((0,spec_options.Mp)(spec.options,"dry-run"))return(0,output.yy)(`# ${file}
${content.trimEnd()}`);(0,host_files._h)(file,content);(0,output.yy)(`wrote ${external_node_path_default().relative(".",file)}`)}function createProject({spec}){const file=external_node_path_default().
resolve((0,host_project.qS)(spec.options),(0,spec_options.b6)(spec.options,"output-file")??host_project.n0[0]);if((0,host_files._N)(file,false))throw new errors.dz(`${file} exists, and is left as it i\
s. Name another file with -o, or delete it first.`);emit(spec,file,printConfig(spec,external_node_path_default().dirname(file)))}const STARTER=`# The builds of this project, for "cmany install" and fo\
r the workflow alike.
version: ${config.e}
project:
  systems: [linux, mac, windows]
  build_types: [Debug, Release]
  variants:
    - none
    - asan: -X asan -is linux -it Debug
`;function workflow(inputs){const job={uses:"cmany/action/.github/workflows/cmany.yml@v1",with:Object.keys(inputs).length>0?inputs:void 0};return(0,dist.As)({name:"Build",on:["push","pull_request"],permissions:{
contents:"read"},jobs:{cmany:job}})}function repositoryOf(folder){if(external_node_fs_default().existsSync(external_node_path_default().join(folder,".git")))return folder;return external_node_path_default().
dirname(folder)===folder?void 0:repositoryOf(external_node_path_default().dirname(folder))}function init({spec,settings}){const project=(0,host_project.qS)(spec.options);(0,host_project.LX)(project,"p\
roject-dir");const repository=repositoryOf(project)??project;const hasTests=/^\s*(enable_testing\s*\(|include\s*\(\s*CTest)/im.test(external_node_fs_default().readFileSync(external_node_path_default().
join(project,"CMakeLists.txt"),"utf8"));const inputs={...repository===project?{}:{"project-dir":(0,host_files.sq)(external_node_path_default().relative(repository,project))},...hasTests?{test:true}:{}};
const given=settings.some(({option})=>["items","rules","flags"].includes(spec_options.lw[option].group));const config2=host_project.n0.map(name=>external_node_path_default().join(project,name));const files=[
[config2.find(file=>(0,host_files._N)(file,false))??config2[0],given?printConfig(spec,project):STARTER],[external_node_path_default().join(repository,".github","workflows","cmany.yml"),workflow(inputs)]];
for(const[file,content]of files){if((0,host_files._N)(file,false))(0,output.cc)("note",`kept ${external_node_path_default().relative(".",file)}, which exists.`);else emit(spec,file,content)}}}),5560:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){
__webpack_require__.d(__webpack_exports__,{e:()=>CONFIG_VERSION,parseConfig:()=>parseConfig});var aliases=__webpack_require__(2272);var errors=__webpack_require__(7800);var items=__webpack_require__(2147);
var options=__webpack_require__(3665);var spec_tokens=__webpack_require__(1705);var values=__webpack_require__(5);var dist=__webpack_require__(8815);var limits=__webpack_require__(9043);;const MAX_DEPTH=30;
const SLIPS=[[/\u00a0/,"The line holds a no-break space; type a plain one instead."],[/^\s*```/,"Remove Markdown's ``` lines."]];function yaml_tree_parseTree(text,origin){const lineCounter=new dist.HN;
const document=(0,dist.Tp)(text,{schema:"failsafe",lineCounter,uniqueKeys:false,prettyErrors:false});const at=(offset=0)=>({...origin,line:lineCounter.linePos(offset).line});const[error]=document.errors;
if(error){const place=at(error.pos[0]);const line=text.split("\n")[place.line-1]??"";const fix=SLIPS.find(([slip])=>slip.test(line))?.[1]??'Check the indentation, and put quotes around text that start\
s with @ or holds ": ".';throw new errors.dz(`this is not valid YAML (${error.message}). ${fix}`,place)}const anchors=new Map;const targets=new Map;(0,dist.YR)(document,{Node(_,node){if((0,dist.Vj)(node))
targets.set(node,anchors.get(node.source));else if(node.anchor)anchors.set(node.anchor,node)}});let nodes=0;function convert(node,depth,outer){if(++nodes>limits.b.yamlNodes||depth>MAX_DEPTH){const limit=`${limits.
b.yamlNodes} values or ${MAX_DEPTH} levels`;throw new errors.dz(`this expands to more than ${limit}. Remove anchors that repeat one another.`,outer)}if((0,dist.Vj)(node)){const target=targets.get(node);
if(target)return convert(target,depth+1,outer);throw new errors.dz(`there is no anchor &${node.source}. Put quotes around text that starts with *.`,outer)}if(!(0,dist.oP)(node)&&!(0,dist.jh)(node)){return(0,
dist.jn)(node)?{text:String(node.value),place:at(node.range?.[0])}:{text:"",place:outer}}const place=at(node.range?.[0]);if((0,dist.oP)(node))return{list:node.items.map(each=>convert(each,depth+1,place)),
place};const entries=node.items.map(pair=>{const key=convert(pair.key,depth+1,place);if(!("text"in key))throw new errors.dz("a key must be plain text.",key.place);return{key:key.text,value:convert(pair.
value,depth+1,key.place),place:key.place}});return{entries:applyMerges(entries),place}}return convert(document.contents,0,at())}function applyMerges(entries){const own=new Map;for(const entry of entries.
filter(({key})=>key!=="<<")){if(own.has(entry.key))throw new errors.dz(`"${entry.key}" appears twice. Keep one.`,entry.place);own.set(entry.key,entry)}const merged=entries.filter(({key})=>key==="<<").
flatMap(({value})=>"list"in value?value.list:[value]).flatMap(tree=>"entries"in tree?tree.entries:[]);return[...merged.filter(({key})=>!own.has(key)),...own.values()]};const CONFIG_VERSION=1;const isEmpty=tree=>"\
text"in tree&&["","~","null"].includes(tree.text);function entriesOf(tree,what){if("entries"in tree)return tree.entries;if(isEmpty(tree))return[];throw new errors.dz(`${what} must be a mapping, with "\
key: value" on each line.`,tree.place)}function textOf(tree){if("text"in tree)return tree.text;throw new errors.dz("expected one value here, not a list or a mapping. If it is text, put quotes around i\
t.",tree.place)}function optionOf({key,place},among){const option=(0,options.is)(key,among);if(option)return option;const keys=among.map(name=>name.replaceAll("-","_"));throw new errors.dz(`"${key}" i\
s not a key here.${(0,errors.ZA)(key,keys)}`,place)}function partsOf(tree,place){if(isEmpty(tree))return[];if("text"in tree)return(0,items.i)(tree.text,{...place,text:`${place.text}: ${tree.text}`});if("\
list"in tree)return tree.list.flatMap(each=>partsOf(each,place));return tree.entries.flatMap(entry=>settingsOf(optionOf(entry,options.ZV),entry.value))}function spaceSeparated(option,line,place){const shape={
"cmake-vars":/^[A-Za-z_][\w:]*=.*[^,]$/,defines:/^[A-Za-z_]\w*(=.*[^,])?$/}[option];const tokens=shape?(0,spec_tokens.aL)(line,{...place,text:line}).map(token=>token.text):[];return tokens.length>1&&tokens.
every(token=>shape?.test(token))?tokens:[line]}function settingsOf(option,tree){if(isEmpty(tree))return[];const{kind}=options.lw[option];const setting=(text,place)=>({option,text,place:{...place,text}});
if((0,options.vX)(option))return[setting(textOf(tree),tree.place)];if("text"in tree){const lines=tree.text.split("\n").filter(line=>!/^\s*(#|$)/.test(line));return lines.flatMap(line=>spaceSeparated(option,
line,tree.place)).map(text=>setting(text,tree.place))}if("list"in tree){const plain=tree.list.every(each=>"text"in each);if(plain&&options.lw[option].replaces)return[setting(tree.list.map(textOf).join(
","),tree.place)];return tree.list.flatMap(each=>settingsOf(option,each))}return tree.entries.map(({key,value,place})=>{if(kind==="items")return{...setting(key,place),parts:partsOf(value,{...place,text:key})};
if(kind==="variables"||kind==="pairs")return setting(`${key}=${(0,spec_tokens.hD)(textOf(value))}`,place);if(kind==="macros")return setting(isEmpty(value)?key:`${key}=${textOf(value)}`,place);throw new errors.
dz(`${option} takes a list, not a mapping. If this is text, put quotes around it.`,place)})}const COMPILER_KEYS={...Object.fromEntries(aliases.OH.map(name=>[name,name])),"g++":"gcc","clang++":"clang",
icc:"intel",vs:"msvc"};function flagsOf(tree){return settingsOf("cxxflags",tree).flatMap(({text,place})=>(0,values.N$)("cxxflags",text,place))}function aliasOf({key:name,value}){if(!("entries"in value))
return{gnu:flagsOf(value),msvc:flagsOf(value)};const alias={};for(const{key,value:flags,place}of value.entries){if(/^desc(ription)?$/i.test(key))continue;for(const compiler of key.toLowerCase().split(
/\s*,\s*/)){const known=Object.keys(COMPILER_KEYS);if(!known.includes(compiler)){throw new errors.dz(`"${compiler}" in alias ${name} is not a compiler.${(0,errors.ZA)(compiler,known)}`,place)}alias[COMPILER_KEYS[compiler]]=
flagsOf(flags)}}return alias}function parseConfig(text,origin){let settings=[];let aliases2={};for(const{key,value,place}of entriesOf(yaml_tree_parseTree(text,origin),"the file")){const section=key.toLowerCase().
replaceAll("-","_");if(section==="project"){const given=entriesOf(value,key).flatMap(entry=>settingsOf(optionOf(entry,options.IY),entry.value));settings=settings.concat(given)}else if(section==="flag_\
aliases"){aliases2={...aliases2,...Object.fromEntries(entriesOf(value,key).map(each=>[each.key,aliasOf(each)]))}}else if(section==="version"){if(textOf(value)===String(CONFIG_VERSION))continue;throw new errors.
dz(`this release reads version ${CONFIG_VERSION} of the file. Update cmany.`,place)}else if(!section.startsWith("x_")){const sections=["project","flag_aliases","version"];const fix=(0,options.is)(key,
options.IY)?' Indent it under "project:".':(0,errors.ZA)(key,sections);throw new errors.dz(`"${key}" is not a top-level key.${fix}`,place)}}return{settings,aliases:aliases2}}function parseList(option,text){
const lines=text.split(/\r?\n/);if(!lines.every(line=>/^\s*(#|$|-\s[^{]*$)/.test(line))){return settingsOf(option,parseTree(text,{source:option}))}return lines.flatMap((line,at)=>{const content=/^\s*-\s+(.*\S)/.
exec(line)?.[1];return content?[{option,text:content,place:{source:option,line:at+1,text:content}}]:[]})}})};;
